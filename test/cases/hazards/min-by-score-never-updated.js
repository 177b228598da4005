// expect: not min-by, min
// why: the bound is never lowered, so the last element under it wins
export function subject(offers, budget) {
  let best = null;
  let bestPrice = budget;
  for (const offer of offers) {
    if (offer.n < bestPrice) best = offer;
  }
  return best;
}

export const ordinary = () => [
  [[{ id: "a", n: 5 }, { id: "b", n: 2 }, { id: "c", n: 9 }, { id: "d", n: 4 }], 6],
];

export const edge = () => [
  [[], 6],
];
