// expect: not max-by
// why: the table changes between the two passes
export function subject(votes) {
  const top = Math.max(...Object.values(votes));
  votes.soup += 10;
  return Object.keys(votes).find((dish) => votes[dish] === top);
}
export const ordinary = () => [[{ soup: 3, salad: 8, stew: 5 }]];
export const edge = () => [[{}], [{ soup: 2, stew: 2 }], [{ soup: NaN, stew: 2 }]];
