// expect: not sum
// why: the interest depends on the running total
export function subject(rates) {
  let total = 100;
  for (const rate of rates) total += total * rate;
  return total;
}

export const ordinary = () => [
  [[0.5, 0.25]],
];

export const edge = () => [
  [[]],
];
