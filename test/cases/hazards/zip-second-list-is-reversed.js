// expect: any
// why: the second list is read from its end
export function subject(a, b) {
  const pairs = [];
  for (let i = 0; i < a.length; i++) pairs.push([a[i], b[b.length - 1 - i]]);
  return pairs;
}

export const ordinary = () => [
  [[5, 2, 9, 4, 7], ["pear", "fig", "apple", "plum", "kiwi"]],
];

export const edge = () => [
  [[], []],
];
