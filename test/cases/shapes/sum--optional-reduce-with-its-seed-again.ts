// expect: sum
// why: the fallback for a missing list is the seed
interface Row { id: string; v: number; w: number }
export function subject(order: { rows?: Row[] }) {
  return order.rows?.reduce((all, row) => all + row.v, 0) ?? 0;
}
export const ordinary = (): Parameters<typeof subject>[] => [[{ rows: [{ id: "a", v: 4, w: 1 }, { id: "b", v: 1, w: 9 }, { id: "c", v: 7, w: 3 }] }], [{}]];
export const edge = (): Parameters<typeof subject>[] => [[{ rows: [] }]];
