// expect: min-value-seed
// why: MIN_VALUE is the seed of a reduce
export function subject(levels: { decibels: number }[]): number {
  return levels.reduce((peak, { decibels }) => (decibels > peak ? decibels : peak), Number.MIN_VALUE);
}
export const ordinary = (): Parameters<typeof subject>[] => [
  [[{ decibels: -12 }, { decibels: -3 }]],
  [[{ decibels: 2 }]],
];
export const edge = (): Parameters<typeof subject>[] => [];
