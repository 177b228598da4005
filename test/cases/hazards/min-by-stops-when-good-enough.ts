// expect: any
// why: the search ends at the first acceptable holder
type Row = { id: string; n: number };

export function subject(rows: Row[]): Row | undefined {
  let best: Row | undefined;
  for (const row of rows) {
    if (best === undefined || row.n < best.n) {
      best = row;
      if (row.n <= 5) break;
    }
  }
  return best;
}

export const ordinary = () => [
  [[{ id: "a", n: 5 }, { id: "b", n: 2 }, { id: "c", n: 9 }, { id: "d", n: 4 }]],
];

export const edge = () => [
  [[]],
];
