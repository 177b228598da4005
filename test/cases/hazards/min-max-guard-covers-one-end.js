// expect: any
// why: the guard applies to the minimum alone
export function subject(values) {
  let low = Infinity;
  let high = -Infinity;
  for (const value of values) {
    if (value > high) high = value;
    if (value <= 0) continue;
    if (value < low) low = value;
  }
  return { low, high };
}

export const ordinary = () => [
  [[-2, 5, 3]],
  [[-4, -1]],
];

export const edge = () => [
  [[]],
];
