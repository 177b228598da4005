// expect: any
// why: the fallback runs only when nothing matches
export function subject(rows, id) {
  for (const row of rows) {
    if (row.id === id) return row.note;
  }
  return rows.push({ id });
}

export const ordinary = () => [
  [[{ id: "a", n: 5 }, { id: "b", n: 2 }, { id: "c", n: 9 }, { id: "d", n: 4 }], "b"],
  [[{ id: "a", n: 5 }, { id: "b", n: 2 }, { id: "c", n: 9 }, { id: "d", n: 4 }], "z"],
];

export const edge = () => [
  [[], "z"],
];
