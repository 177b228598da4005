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

export const LADDER_REDUCE = `export function nearest(stops, distances) {
  return stops.reduce((a, b) => {
    if (distances[a] == null) return b;
    if (distances[b] == null) return a;
    return distances[a] < distances[b] ? a : b;
  });
}
`;

/** A bug, whose repair changes behaviour. */
export const MIN_VALUE_SEED = `export function warmest(readings: number[]): number {
  let highest = Number.MIN_VALUE;
  // loopless-disable-next-line max
  for (const reading of readings) {
    if (reading > highest) highest = reading;
  }
  return highest;
}
`;

/** The inner loop can be rewritten only in a second pass, since the two overlap. */
export const NESTED_CHUNK_LOOPS = `export function print(rows: string[], columns: string[]): void {
  for (let i = 0; i < rows.length; i += 20) {
    const page = rows.slice(i, i + 20);
    for (let j = 0; j < columns.length; j += 5) {
      const band = columns.slice(j, j + 5);
      console.log(page, band);
    }
  }
}
`;
