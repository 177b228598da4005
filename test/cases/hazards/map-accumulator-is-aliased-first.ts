// expect: any
// why: an object already holds the array
export function subject(values: number[]) {
  const doubled: number[] = [];
  const result = { doubled };
  for (const value of values) doubled.push(value * 2);
  return result;
}

export const ordinary = () => [
  [[5, 2, 9, 4, 7]],
];

export const edge = () => [
  [[]],
];
