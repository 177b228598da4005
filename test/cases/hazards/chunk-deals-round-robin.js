// expect: not chunk
// why: the bucket is the remainder, not the quotient
export function subject(cards) {
  return cards.reduce((hands, card, i) => {
    (hands[i % 2] ??= []).push(card);
    return hands;
  }, []);
}

export const ordinary = () => [
  [["pear", "fig", "apple", "plum", "kiwi"]],
];

export const edge = () => [
  [[]],
];
