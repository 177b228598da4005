// expect: any
// why: `!(a > b)` is not `a <= b` for NaN
export function subject(values: readonly number[]): boolean {
  for (let i = 1; i < values.length; i++) {
    if (values[i - 1] > values[i]) return false;
  }
  return true;
}

export const ordinary = () => [
  [[5, 2, 9, 4, 7]],
  [[1, 2, 2]],
];

export const edge = () => [
  [[1, NaN, 3]],
  [[]],
];
