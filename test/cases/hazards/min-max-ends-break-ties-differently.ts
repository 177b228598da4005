// expect: any
// why: the minimum keeps the first and the maximum the last
type Row = { id: string; n: number };

export function subject(rows: [Row, ...Row[]]): [Row, Row] {
  let low = rows[0];
  let high = rows[0];
  for (const row of rows) {
    if (row.n < low.n) low = row;
    if (row.n >= high.n) high = row;
  }
  return [low, high];
}

export const ordinary = () => [
  [[{ id: "a", n: 5 }, { id: "b", n: 2 }, { id: "c", n: 9 }, { id: "d", n: 4 }]],
];

export const edge = () => [
  [[{ id: "a", n: 2 }, { id: "b", n: 7 }, { id: "c", n: 2 }, { id: "d", n: 7 }]],
];
