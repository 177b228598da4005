// expect: any
// why: every element with the top key is kept
type Row = { id: string; n: number };

export function subject(rows: Row[]): Row[] {
  let top: Row[] = [];
  let high = -Infinity;
  for (const row of rows) {
    if (row.n > high) {
      high = row.n;
      top = [row];
    } else if (row.n === high) top.push(row);
  }
  return top;
}

export const ordinary = () => [
  [[{ id: "a", n: 5 }, { id: "b", n: 2 }, { id: "c", n: 9 }, { id: "d", n: 4 }]],
  [[{ id: "a", n: 2 }, { id: "b", n: 7 }, { id: "c", n: 2 }, { id: "d", n: 7 }]],
];

export const edge = () => [
  [[]],
];
