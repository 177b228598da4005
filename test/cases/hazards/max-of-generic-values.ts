// expect: any
// why: the element type may be string or number
export function subject<T extends string | number>(first: T, rest: readonly T[]): T {
  let top = first;
  for (const value of rest) if (value > top) top = value;
  return top;
}

export const ordinary = () => [
  ["b", ["pear", "fig", "apple", "plum", "kiwi"]],
  [3, [5, 2, 9, 4, 7]],
];

export const edge = () => [
  ["a", []],
];
