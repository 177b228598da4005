// expect: any
// why: each round reads what the last one wrote
export function subject(values: number[]): number[] {
  for (let i = 1; i < values.length; i++) values[i] = values[i - 1] + values[i];
  return values;
}

export const ordinary = () => [
  [[5, 2, 9, 4, 7]],
];

export const edge = () => [
  [[]],
];
