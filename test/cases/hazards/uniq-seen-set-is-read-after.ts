// expect: any
// why: the set of seen keys is a second result
type Row = { id: string; n: number };

export function subject(rows: Row[]) {
  const seen = new Set<number>();
  const unique: Row[] = [];
  for (const row of rows) {
    if (seen.has(row.n)) continue;
    seen.add(row.n);
    unique.push(row);
  }
  return { unique, hasTwo: seen.has(2) };
}

export const ordinary = () => [
  [[{ id: "a", n: 2 }, { id: "b", n: 7 }, { id: "c", n: 2 }, { id: "d", n: 7 }]],
];

export const edge = () => [
  [[]],
];
