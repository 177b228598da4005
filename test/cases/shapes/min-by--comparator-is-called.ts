// expect: min-by
// why: a named comparator decides, and goes with the loop
interface Row { v: number; k: string }
const byValue = (a: Row, b: Row): number => a.v - b.v;
export function subject(rows: Row[]): Row | undefined {
let best: Row | undefined;
for (const row of rows) { if (best === undefined || byValue(row, best) < 0) best = row; }
return best; }
export const ordinary = () => [[[{ v: 3, k: "a" }, { v: 1, k: "b" }, { v: 7, k: "a" }, { v: 2, k: "c" }]]];
export const edge = () => [[[{ v: 1, k: "a" }, { v: 1, k: "b" }, { v: NaN, k: "c" }]], [[]]];
