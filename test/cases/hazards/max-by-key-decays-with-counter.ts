// expect: any
// why: the key depends on a weight that changes at each step
export function subject(hits: { id: string; score: number }[]): string {
  let weight = 1;
  let best = "";
  let bestScore = -Infinity;
  for (const hit of hits) {
    const score = hit.score * weight;
    weight /= 2;
    if (score > bestScore) {
      bestScore = score;
      best = hit.id;
    }
  }
  return best;
}

export const ordinary = () => [[[{ id: "a", score: 5 }, { id: "b", score: 8 }, { id: "c", score: 9 }]]];

export const edge = () => [[[]]];
