// expect: any
// why: splice with a moving offset removes elements and skips others
export function subject(input) {
  const cards = [...input];
  const hands = [];
  for (let i = 0; i < cards.length; i += 2) hands.push(cards.splice(i, i + 2));
  return hands;
}

export const ordinary = () => [[[1, 2, 3, 4, 5, 6, 7, 8]]];

export const edge = () => [[[]]];
