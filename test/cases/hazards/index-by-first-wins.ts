// expect: any
// why: a later duplicate does not replace the first
type Row = { id: string; n: number };

export function subject(rows: Row[]): Map<number, Row> {
  const byN = new Map<number, Row>();
  for (const row of rows) if (!byN.has(row.n)) byN.set(row.n, row);
  return byN;
}

export const ordinary = () => [
  [[{ id: "a", n: 2 }, { id: "b", n: 7 }, { id: "c", n: 2 }, { id: "d", n: 7 }]],
];

export const edge = () => [
  [[]],
];
