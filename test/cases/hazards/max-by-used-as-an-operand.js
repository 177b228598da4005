// expect: any
// why: the reduce is followed by a property access, so a `??` needs parentheses
export function subject(rows, fallback) {
  return -rows.reduce((best, row) => (row.n > best.n ? row : best), fallback).n * 2;
}

export const ordinary = () => [
  [[{ id: "a", n: 5 }, { id: "b", n: 2 }, { id: "c", n: 9 }, { id: "d", n: 4 }], { n: 0 }],
  [[{ id: "a", n: 5 }, { id: "b", n: 2 }, { id: "c", n: 9 }, { id: "d", n: 4 }], { n: 50 }],
];

export const edge = () => [
  [[], { n: 1 }],
];
