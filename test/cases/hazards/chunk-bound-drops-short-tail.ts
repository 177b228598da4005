// expect: any
// why: a short last piece is left out
export function subject(values: number[]): number[][] {
  const pairs: number[][] = [];
  for (let i = 0; i + 2 <= values.length; i += 2) pairs.push(values.slice(i, i + 2));
  return pairs;
}

export const ordinary = () => [
  [[5, 2, 9, 4, 7]],
];

export const edge = () => [
  [[]],
];
