// expect: not falsy-zero
// why: the truthiness test is on the holder, an object
type Row = { id: string; n: number };

export function subject(rows: Row[]): Row | null {
  let best: Row | null = null;
  for (const row of rows) if (!best || row.n < best.n) best = row;
  return best;
}

export const ordinary = () => [
  [[{ id: "a", n: 3 }, { id: "b", n: 0 }, { id: "c", n: 1 }]],
];

export const edge = () => [
  [[]],
  [[{ id: "a", n: 2 }, { id: "b", n: 7 }, { id: "c", n: 2 }, { id: "d", n: 7 }]],
];
