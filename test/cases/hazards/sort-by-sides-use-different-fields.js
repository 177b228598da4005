// expect: not sort-by
// why: the two sides read different fields
export function subject(spans) {
  return [...spans].sort((a, b) => a.end - b.start);
}

export const ordinary = () => [
  [[{ start: 1, end: 9 }, { start: 2, end: 3 }, { start: 0, end: 1 }]],
];

export const edge = () => [
  [[]],
];
