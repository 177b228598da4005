// expect: not max-by
// why: the maximum comes from a different list than the one searched
export function subject(rows, records) {
  const high = Math.max(...records.map((row) => row.n));
  return rows.find((row) => row.n === high);
}

export const ordinary = () => [
  [[{ id: "a", n: 5 }, { id: "b", n: 2 }, { id: "c", n: 9 }, { id: "d", n: 4 }], [{ n: 4 }]],
  [[{ id: "a", n: 5 }, { id: "b", n: 2 }, { id: "c", n: 9 }, { id: "d", n: 4 }], [{ id: "a", n: 1 }]],
];

export const edge = () => [
  [[], []],
];
