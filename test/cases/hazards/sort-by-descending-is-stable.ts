// expect: any
// why: reversing an ascending sort would swap equal elements
type Row = { id: string; n: number };

export function subject(rows: readonly Row[]): Row[] {
  return rows.slice().sort((a, b) => b.n - a.n);
}

export const ordinary = () => [
  [[{ id: "a", n: 5 }, { id: "b", n: 2 }, { id: "c", n: 9 }, { id: "d", n: 4 }]],
  [[{ id: "a", n: 2 }, { id: "b", n: 7 }, { id: "c", n: 2 }, { id: "d", n: 7 }]],
];

export const edge = () => [
  [[]],
];
