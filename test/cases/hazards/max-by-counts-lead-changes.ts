// expect: any
// why: each change of holder is counted
type Row = { id: string; n: number };

export function subject(rows: Row[]) {
  let changes = 0;
  const top = rows.reduce((best, row) => {
    if (row.n > best.n) {
      changes++;
      return row;
    }
    return best;
  });
  return { top, changes };
}

export const ordinary = () => [
  [[{ id: "a", n: 5 }, { id: "b", n: 2 }, { id: "c", n: 9 }, { id: "d", n: 4 }]],
];

export const edge = () => [
  [[{ id: "a", n: 2 }, { id: "b", n: 7 }, { id: "c", n: 2 }, { id: "d", n: 7 }]],
];
