export const MIN_BY_HEAD = "for (const offer of offers)";

export const MIN_BY_LOOP = `export function cheapest(offers) {
  let best;
  let bestPrice = Infinity;
  ${MIN_BY_HEAD} {
    if (offer.price < bestPrice) {
      bestPrice = offer.price;
      best = offer;
    }
  }
  return best;
}
`;
