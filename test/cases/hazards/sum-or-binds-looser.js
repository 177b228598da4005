// expect: any
// why: `|| 0` applies to the whole sum and resets it
export function subject(rows) {
  return rows.reduce((total, row) => total + row.n || 0, 0);
}

export const ordinary = () => [
  [[{ n: 4 }, {}, { n: 2 }]],
  [[{ id: "a", n: 5 }, { id: "b", n: 2 }, { id: "c", n: 9 }, { id: "d", n: 4 }]],
];

export const edge = () => [
  [[]],
];
