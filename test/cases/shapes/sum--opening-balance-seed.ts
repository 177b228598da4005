// expect: sum
// why: the seed is a parameter and a conditional chooses the sign
export function subject(entries: { credit: boolean; cents: number }[], opening: number): number {
  return entries.reduce((balance, entry) => balance + (entry.credit ? entry.cents : -entry.cents), opening);
}
export const ordinary = (): Parameters<typeof subject>[] => [
  [[{ credit: true, cents: 500 }, { credit: false, cents: 120 }], 1000],
];
export const edge = (): Parameters<typeof subject>[] => [
  [[], 7],
  [[{ credit: true, cents: 0.2 }, { credit: true, cents: 0.3 }], 0.1],
];
