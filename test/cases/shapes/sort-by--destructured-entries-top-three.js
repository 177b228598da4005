// expect: sort-by
// why: destructured entries are sorted descending and cut to three
export function subject(scores) {
  return Object.entries(scores)
    .sort(([, a], [, b]) => b - a)
    .slice(0, 3)
    .map(([name]) => name);
}
export const ordinary = () => [
  [{ a: 1, b: 9, c: 4, d: 7 }],
];
export const edge = () => [
  [{}],
  [{ a: 1, b: 1 }],
];
