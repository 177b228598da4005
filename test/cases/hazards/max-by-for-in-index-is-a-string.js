// expect: any
// why: for…in gives the position as a string
export function subject(scores) {
  let at = null;
  let high = -Infinity;
  for (const i in scores) {
    if (scores[i] > high) {
      high = scores[i];
      at = i;
    }
  }
  return at + 1;
}

export const ordinary = () => [
  [[5, 2, 9, 4, 7]],
];

export const edge = () => [
  [[]],
  [Object.create({ inherited: 4 })],
];
