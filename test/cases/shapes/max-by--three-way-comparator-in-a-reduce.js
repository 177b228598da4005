// expect: max-by
// why: the comparator returns -1, 0 or 1
function compare(a, b) { if (a.v < b.v) return -1; if (a.v > b.v) return 1; return 0; }
export function subject(rows) { return rows.reduce((best, row) => (compare(row, best) > 0 ? row : best)); }
export const ordinary = () => [[[{ v: 3, k: "a" }, { v: 1, k: "b" }, { v: 7, k: "a" }, { v: 2, k: "c" }]]];
export const edge = () => [[[{ v: 1, k: "a" }, { v: 1, k: "b" }, { v: NaN, k: "c" }]], [[]]];
