// expect: any
// why: negating the guard needs parentheses
export function subject(rows, hide) {
  const shown = [];
  for (const row of rows) {
    if (row.hidden ?? hide) continue;
    if (row.n > 8 ? row.id : row.n < 3) continue;
    shown.push(row);
  }
  return shown;
}

export const ordinary = () => [
  [[{ id: "a", n: 5 }, { id: "b", n: 2 }, { id: "c", n: 9 }, { id: "d", n: 4 }], false],
  [[{ hidden: false, n: 4 }, { n: 4 }], true],
];

export const edge = () => [
  [[], true],
];
