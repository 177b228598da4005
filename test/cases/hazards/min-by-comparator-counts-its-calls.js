// expect: any
// why: the comparator has an effect, which has to stay
export function subject(rows) { let calls = 0;
const byValue = (a, b) => { calls++; return a.v - b.v; };
let best = rows[0];
for (const row of rows) { if (byValue(row, best) < 0) best = row; }
return [best, calls]; }
export const ordinary = () => [[[{ v: 3, k: "a" }, { v: 1, k: "b" }, { v: 7, k: "a" }, { v: 2, k: "c" }]]];
export const edge = () => [[[]]];
