// expect: any
// why: the second list can be an alias of the first
export function subject(values, merge) {
  const even = [];
  const odd = merge ? even : [];
  for (const value of values) (value % 2 === 0 ? even : odd).push(value);
  return { even, odd };
}

export const ordinary = () => [
  [[5, 2, 9, 4, 7], true],
  [[5, 2, 9, 4, 7], false],
];

export const edge = () => [
  [[], true],
];
