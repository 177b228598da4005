// expect: zip
// why: three totals are kept over one pair of vectors
export function subject(query: number[], stored: number[]): number {
  let dot = 0, queryNorm = 0, storedNorm = 0;
  for (let i = 0; i < query.length; i++) {
    dot += query[i] * stored[i];
    queryNorm += query[i] ** 2;
    storedNorm += stored[i] ** 2;
  }
  return dot / Math.sqrt(queryNorm * storedNorm);
}

export const ordinary = () => [[[1, 2, 3], [4, 0, 1]]];

export const edge = () => [[[], []], [[1], [1, 2]], [[1, 2], [1]]];
