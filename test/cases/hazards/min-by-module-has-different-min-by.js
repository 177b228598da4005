// expect: any
// why: the file's own `minBy` takes a field name and returns the value
const minBy = (rows, field) => rows.map((row) => row[field]).sort()[0];

export function subject(rows) {
  const cheapest = rows.reduce((a, b) => (b.n < a.n ? b : a));
  return [cheapest, minBy(rows, "id")];
}

export const ordinary = () => [
  [[{ id: "a", n: 5 }, { id: "b", n: 2 }, { id: "c", n: 9 }, { id: "d", n: 4 }]],
];

export const edge = () => [
  [[{ id: "a", n: 2 }, { id: "b", n: 7 }, { id: "c", n: 2 }, { id: "d", n: 7 }]],
  [[]],
];
