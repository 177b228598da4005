// expect: max-by
// why: a filtered list is sorted and read with at(-1)
interface Tier { minUnits: number; percent: number }
export function subject(tiers: Tier[], units: number): number {
  const tier = tiers
    .filter((t) => t.minUnits <= units)
    .sort((a, b) => a.minUnits - b.minUnits)
    .at(-1);
  return tier?.percent ?? 0;
}
export const ordinary = (): Parameters<typeof subject>[] => [
  [[{ minUnits: 50, percent: 10 }, { minUnits: 10, percent: 5 }, { minUnits: 500, percent: 20 }], 70],
];
export const edge = (): Parameters<typeof subject>[] => [
  [[], 1],
  [[{ minUnits: 1, percent: 1 }, { minUnits: 1, percent: 2 }], 3],
];
