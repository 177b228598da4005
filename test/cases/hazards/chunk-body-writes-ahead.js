// expect: any
// why: each round changes an element of the next piece
export function subject(digits) {
  const sums = [];
  for (let i = 0; i < digits.length; i += 2) {
    const piece = digits.slice(i, i + 2);
    sums.push(piece.join("+"));
    digits.reverse();
  }
  return sums;
}

export const ordinary = () => [
  [[5, 2, 9, 4, 7]],
];

export const edge = () => [
  [[]],
];
