// expect: any
// why: the elements compared are two apart
export function subject(values: number[]): number[] {
  const changes: number[] = [];
  for (let i = 2; i < values.length; i++) changes.push(values[i] - values[i - 2]);
  return changes;
}

export const ordinary = () => [
  [[5, 2, 9, 4, 7]],
];

export const edge = () => [
  [[]],
  [[1, 2]],
];
