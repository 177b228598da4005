// expect: any
// why: the default list is pushed to but not put in the Map
export function subject(rows) {
  const byType = new Map();
  for (const row of rows) {
    const list = byType.get(row.type) ?? [];
    list.push(row);
  }
  return byType;
}

export const ordinary = () => [[[{ type: "a" }, { type: "b" }]]];

export const edge = () => [[[]]];
