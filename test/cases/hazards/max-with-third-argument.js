// expect: any
// why: Math.max has a third operand that applies only when there are elements
export function subject(widths, floor) {
  let widest = 0;
  for (const width of widths) widest = Math.max(widest, width, floor);
  return widest;
}

export const ordinary = () => [
  [[5, 2, 9, 4, 7], 20],
  [[5, 2, 9, 4, 7], 1],
];

export const edge = () => [
  [[], 20],
];
