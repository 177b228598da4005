// expect: not each-cons
// why: the pairs do not overlap
export function subject(flat) {
  const pairs = [];
  for (let i = 0; i < flat.length - 1; i += 2) pairs.push([flat[i], flat[i + 1]]);
  return pairs;
}

export const ordinary = () => [
  [[5, 2, 9, 4, 7]],
];

export const edge = () => [
  [[]],
];
