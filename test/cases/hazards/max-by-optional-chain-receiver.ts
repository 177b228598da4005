// expect: any
// why: the whole reduce is skipped when the list is missing
type Row = { id: string; n: number };

export function subject(team: { rows?: Row[] }): string | undefined {
  return team.rows?.reduce((a, b) => (b.n > a.n ? b : a)).id;
}

export const ordinary = () => [
  [{ rows: [{ id: "a", n: 5 }, { id: "b", n: 2 }, { id: "c", n: 9 }, { id: "d", n: 4 }] }],
  [{}],
];

export const edge = () => [
  [{ rows: [{ id: "a", n: 2 }, { id: "b", n: 7 }, { id: "c", n: 2 }, { id: "d", n: 7 }] }],
];
