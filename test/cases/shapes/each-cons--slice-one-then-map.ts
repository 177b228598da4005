// expect: each-cons
// why: the tail is mapped, and the unshifted index reaches the element before
export function subject(closes: number[]): number[] {
  return closes.slice(1).map((close, i) => (close - closes[i]) / closes[i]);
}
export const ordinary = (): Parameters<typeof subject>[] => [
  [[100, 110, 99]],
];
export const edge = (): Parameters<typeof subject>[] => [
  [[]],
  [[5]],
  [[0, 0]],
];
