// expect: not min-by, max-by
// why: the second element of the sorted copy is used too
type Row = { id: string; n: number };

export function subject(rows: readonly Row[]) {
  const [winner, second] = [...rows].sort((a, b) => a.n - b.n);
  return { winner, second };
}

export const ordinary = () => [
  [[{ id: "a", n: 5 }, { id: "b", n: 2 }, { id: "c", n: 9 }, { id: "d", n: 4 }]],
];

export const edge = () => [
  [[]],
];
