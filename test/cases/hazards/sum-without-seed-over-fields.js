// expect: any
// why: with no seed the total starts as the first object
export function subject(rows) {
  return rows.reduce((total, row) => total + row.n);
}

export const ordinary = () => [
  [[{ id: "a", n: 5 }, { id: "b", n: 2 }, { id: "c", n: 9 }, { id: "d", n: 4 }]],
  [[{ id: "a", n: 1 }]],
];

export const edge = () => [
  [[]],
];
