// expect: min-by
// why: the keys have a name that a guard reads too, and filter stands for find
export function subject(votes: Record<string, number>): string {
  const dishes = Object.keys(votes);
  const low = Math.min(...Object.values(votes));
  if (dishes.length === 0) return "none";
  return dishes.filter((dish) => votes[dish] === low)[0];
}
export const ordinary = (): Parameters<typeof subject>[] => [[{ soup: 3, salad: 8, stew: 5 }]];
export const edge = (): Parameters<typeof subject>[] => [[{}], [{ soup: 2, stew: 2 }], [{ soup: NaN, stew: 2 }]];
