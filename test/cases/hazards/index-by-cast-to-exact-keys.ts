// expect: any
// why: the result is typed with exact keys, which fromEntries does not give
export function subject<K extends string>(keys: readonly K[]): Record<K, number> {
  const sizes = {} as Record<K, number>;
  for (const key of keys) sizes[key] = key.length;
  return sizes;
}

export const ordinary = () => [
  [["pear", "fig", "apple", "plum", "kiwi"]],
];

export const edge = () => [
  [[]],
  [["__proto__"]],
];
