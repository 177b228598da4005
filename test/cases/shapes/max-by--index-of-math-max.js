// expect: max-by
// why: indexOf looks for the spread maximum, and the index picks a label
export function subject(logits, labels) {
  const top = logits.indexOf(Math.max(...logits));
  return labels[top];
}
export const ordinary = () => [
  [[0.1, 2.4, -1], ["a", "b", "c"]],
];
export const edge = () => [
  [[], []],
  [[1, 1], ["a", "b"]],
  [[NaN, 1], ["a", "b"]],
];
