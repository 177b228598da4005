// expect: group-by
// why: a field is reset, and then filled
interface Row { v: number; k: string }
class Index { byKey = new Map<string, Row[]>();
fill(rows: Row[]): void { this.byKey = new Map();
for (const row of rows) { if (!this.byKey.has(row.k)) this.byKey.set(row.k, []); this.byKey.get(row.k)!.push(row); } } }
export function subject(rows: Row[]) { const index = new Index(); index.fill(rows); return index.byKey; }
export const ordinary = () => [[[{ v: 3, k: "a" }, { v: 1, k: "b" }, { v: 7, k: "a" }, { v: 2, k: "c" }]]];
export const edge = () => [[[]]];
