// expect: any
// why: the accumulator is spread last, so the first value wins
export function subject(rows) {
  return rows.reduce((byN, row) => ({ [row.n]: row.id, ...byN }), {});
}

export const ordinary = () => [
  [[{ id: "a", n: 2 }, { id: "b", n: 7 }, { id: "c", n: 2 }, { id: "d", n: 7 }]],
];

export const edge = () => [
  [[]],
];
