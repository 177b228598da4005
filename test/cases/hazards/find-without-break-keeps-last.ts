// expect: any
// why: with no break the last match wins
type Row = { id: string; n: number };

export function subject(rows: Row[]): Row | undefined {
  let found: Row | undefined;
  for (const row of rows) if (row.n > 3) found = row;
  return found;
}

export const ordinary = () => [
  [[{ id: "a", n: 5 }, { id: "b", n: 2 }, { id: "c", n: 9 }, { id: "d", n: 4 }]],
];

export const edge = () => [
  [[]],
];
