// expect: any
// why: the elements are a literal union, and the total is later changed
export function subject(votes: (-1 | 0 | 1)[], boosted: boolean): number {
  let score = 0;
  for (const vote of votes) score += vote;
  if (boosted) score *= 2;
  return score;
}

export const ordinary = () => [[[1, 1, -1, 1], true]];

export const edge = () => [[[], false]];
