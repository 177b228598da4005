// expect: max-by
// why: both seeds are declared by one pattern
export function subject(rows) { let [best, top] = [null, -Infinity];
for (const row of rows) { if (row.v > top) [best, top] = [row, row.v]; }
return best; }
export const ordinary = () => [[[{ v: 3, k: "a" }, { v: 1, k: "b" }, { v: 7, k: "a" }, { v: 2, k: "c" }]]];
export const edge = () => [[[{ v: 1, k: "a" }, { v: 1, k: "b" }, { v: NaN, k: "c" }]], [[]]];
