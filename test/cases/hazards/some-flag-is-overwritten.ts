// expect: not some, every
// why: only the last element decides
export function subject(values: number[]): boolean {
  let large = false;
  for (const value of values) large = value > 8;
  return large;
}

export const ordinary = () => [
  [[5, 2, 9, 4, 7]],
];

export const edge = () => [
  [[]],
];
