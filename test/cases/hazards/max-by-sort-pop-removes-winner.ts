// expect: any
// why: pop takes the winner out of a list that is returned
type Row = { id: string; n: number };

export function subject(rows: Row[]) {
  const pool = [...rows];
  const top = pool.sort((a, b) => a.n - b.n).pop();
  return { top, pool };
}

export const ordinary = () => [
  [[{ id: "a", n: 5 }, { id: "b", n: 2 }, { id: "c", n: 9 }, { id: "d", n: 4 }]],
];

export const edge = () => [
  [[]],
];
