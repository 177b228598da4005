/** A zip over arrays that may differ in length, or not be arrays at all. */
export const ZIP_LOOP = `export function label(names, scores) {
  const labels = [];
  for (let i = 0; i < names.length; i++) {
    labels.push([names[i], scores[i]]);
  }
  return labels;
}
`;

/** A chunk whose rewrite is safe, since the types and the size are in sight. TypeScript. */
export const SAFE_CHUNK_LOOP = `export function pages(rows: string[]): string[][] {
  const result: string[][] = [];
  for (let i = 0; i < rows.length; i += 20) {
    result.push(rows.slice(i, i + 20));
  }
  return result;
}
`;

/** A min-by with caveats: it keeps the last of a tie, and throws on an empty list. */
export const MIN_BY_REDUCE = `export function cheapest(offers) {
  return offers.reduce((a, b) => (a.price < b.price ? a : b));
}
`;

export const BROKEN_LOOP = `let total = 0;
for (const offer of offers) total = = offer.price;
`;
