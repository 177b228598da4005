// expect: any
// why: after slice(1), i - 1 reaches two back
export function subject(levels) {
  return levels.slice(1).map((level, i) => [levels[i - 1], level]);
}

export const ordinary = () => [[[1, 2, 3, 4]]];

export const edge = () => [[[]]];
