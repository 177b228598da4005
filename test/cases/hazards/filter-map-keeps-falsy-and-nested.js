// expect: any
// why: only undefined is dropped, and array values stay whole
export function subject(keys, table) {
  const found = [];
  for (const key of keys) {
    const value = table[key];
    if (value !== undefined) found.push(value);
  }
  return found;
}

export const ordinary = () => [
  [["a", "b", "c", "d", "e"], { a: 0, b: null, c: [1, 2], e: "" }],
];

export const edge = () => [
  [[], {}],
];
