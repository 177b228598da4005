// expect: any
// why: comments sit in the head, the condition and the dead declarations
type Row = { id: string; n: number };

export function subject(rows: Row[]): Row | null {
  let best: Row | null = null; // nothing yet
  // lower is better
  let low = Infinity; // sentinel
  for (const row of rows // already validated
  ) {
    if (
      row.n < // strictly, so the first wins
      low
    ) {
      low = row.n; // remember the bar
      best = row;
    } // no else on purpose
    // end of one row
  }
  return best; // may be null
}

export const ordinary = () => [
  [[{ id: "a", n: 5 }, { id: "b", n: 2 }, { id: "c", n: 9 }, { id: "d", n: 4 }]],
];

export const edge = () => [
  [[]],
  [[{ id: "a", n: 2 }, { id: "b", n: 7 }, { id: "c", n: 2 }, { id: "d", n: 7 }]],
];
