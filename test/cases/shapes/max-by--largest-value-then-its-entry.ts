// expect: max-by
// why: the values have a name, and the search unpacks the entries
export function subject(votes: Record<string, number>) {
  const counts = Object.values(votes);
  const top = Math.max(...counts);
  return Object.entries(votes).find(([, count]) => count === top)?.[0];
}
export const ordinary = (): Parameters<typeof subject>[] => [[{ soup: 3, salad: 8, stew: 5 }]];
export const edge = (): Parameters<typeof subject>[] => [[{}], [{ soup: 2, stew: 2 }], [{ soup: NaN, stew: 2 }]];
