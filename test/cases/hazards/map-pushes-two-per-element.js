// expect: not map
// why: push has two arguments
export function subject(rows) {
  const flat = [];
  for (const row of rows) flat.push(row.id, [row.n]);
  return flat;
}

export const ordinary = () => [
  [[{ id: "a", n: 5 }, { id: "b", n: 2 }, { id: "c", n: 9 }, { id: "d", n: 4 }]],
];

export const edge = () => [
  [[]],
];
