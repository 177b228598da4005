// expect: not each-cons
// why: the previous element comes from a different list
export function subject(opens, closes) {
  const gaps = [];
  for (let i = 1; i < opens.length; i++) gaps.push(opens[i] - closes[i - 1]);
  return gaps;
}

export const ordinary = () => [[[1, 5, 9], [4, 7, 2]]];

export const edge = () => [[[], []]];
