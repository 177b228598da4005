// expect: any
// why: the index is into the unfiltered list
type Row = { id: string; n: number };

export function subject(rows: Row[]): number {
  let at = -1;
  rows.forEach((row, i) => {
    if (row.n % 2 === 0) return;
    if (at === -1 || row.n < rows[at].n) at = i;
  });
  return at;
}

export const ordinary = () => [
  [[{ id: "a", n: 2 }, { id: "b", n: 9 }, { id: "c", n: 3 }]],
];

export const edge = () => [
  [[]],
  [[{ id: "a", n: 2 }, { id: "b", n: 7 }, { id: "c", n: 2 }, { id: "d", n: 7 }]],
];
