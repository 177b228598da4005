// expect: any
// why: the result has to stay a literal union
type Level = 1 | 2 | 3;

export function subject(levels: Level[]): Level {
  let lowest: Level = 3;
  for (const level of levels) {
    if (level < lowest) lowest = level;
  }
  return lowest;
}

export const ordinary = () => [
  [[3, 1, 2]],
];

export const edge = () => [
  [[]],
];
