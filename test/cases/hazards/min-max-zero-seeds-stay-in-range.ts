// expect: any
// why: both ends start at 0, so the axis always includes it
export function subject(values: readonly number[]) {
  let low = 0, high = 0;
  values.forEach((value) => {
    low = Math.min(low, value);
    high = Math.max(high, value);
  });
  return { low, high };
}

export const ordinary = () => [
  [[5, 2, 9, 4, 7]],
  [[-3, -1]],
];

export const edge = () => [
  [[]],
  [[NaN, 1]],
];
