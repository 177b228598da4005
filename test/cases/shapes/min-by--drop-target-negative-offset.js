// expect: min-by
// why: reduce carries an element and its offset, for children below the pointer
export function subject(cards, y) {
  return cards.reduce(
    (closest, card) => {
      const offset = card.top + card.height / 2 - y;
      if (offset > 0 && offset < closest.offset) return { offset, element: card };
      return closest;
    },
    { offset: Number.POSITIVE_INFINITY },
  ).element;
}

export const ordinary = () => [[[{ top: 0, height: 10 }, { top: 20, height: 10 }, { top: 40, height: 10 }], 12]];

export const edge = () => [[[], 1], [[{ top: 0, height: 10 }], 99]];
