// expect: any
// why: a pinned element wins whatever its score, until a higher one follows
interface Card { score: number; pinned: boolean }
export function subject(cards: Card[]): Card | undefined {
  let top: Card | undefined;
  for (const card of cards) {
    if (!top || card.pinned || card.score > top.score) top = card;
  }
  return top;
}

export const ordinary = () => [[[{ score: 9, pinned: false }, { score: 1, pinned: true }, { score: 4, pinned: false }]]];

export const edge = () => [[[]]];
