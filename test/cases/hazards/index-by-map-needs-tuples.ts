// expect: any
// why: the Map's value type is wider than what the loop puts in
type Row = { id: string; n: number };

export function subject(rows: Row[]) {
  const byId = new Map<string, Row | null>();
  for (const row of rows) byId.set(row.id, row);
  byId.set("none", null);
  return byId;
}

export const ordinary = () => [
  [[{ id: "a", n: 5 }, { id: "b", n: 2 }, { id: "c", n: 9 }, { id: "d", n: 4 }]],
];

export const edge = () => [
  [[]],
];
