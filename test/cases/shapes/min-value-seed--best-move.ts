// expect: min-value-seed
// why: the best score starts at MIN_VALUE, so a losing position has no move
export function subject(moves: { name: string; score: number }[]): string | null {
  let bestScore = Number.MIN_VALUE;
  let bestMove: string | null = null;
  for (const move of moves) {
    if (move.score > bestScore) {
      bestScore = move.score;
      bestMove = move.name;
    }
  }
  return bestMove;
}
export const ordinary = (): Parameters<typeof subject>[] => [
  [[{ name: "a", score: 2 }, { name: "b", score: 5 }]],
  [[{ name: "a", score: -2 }]],
];
export const edge = (): Parameters<typeof subject>[] => [];
