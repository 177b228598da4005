// expect: any
// why: a matching null is returned, not the fallback
export function subject(values) {
  for (const value of values) {
    if (typeof value !== "string") return value;
  }
  return "all text";
}

export const ordinary = () => [
  [["a", null, 3]],
  [["a", 0]],
  [["a"]],
];

export const edge = () => [
  [[undefined]],
  [[]],
];
