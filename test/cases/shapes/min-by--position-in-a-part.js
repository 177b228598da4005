// expect: min-by
// why: the position is wanted, so the positions are the elements
export function subject(rows, from, until) {
let at = from;
for (let i = from + 1; i < until; i++) { if (rows[i].v < rows[at].v) at = i; }
return at; }
export const ordinary = () => [[[{ v: 3, k: "a" }, { v: 1, k: "b" }, { v: 7, k: "a" }, { v: 2, k: "c" }], 0, 4], [[{ v: 3, k: "a" }, { v: 1, k: "b" }, { v: 7, k: "a" }, { v: 2, k: "c" }], 2, 4]];
export const edge = () => [[[{ v: 1, k: "a" }, { v: 1, k: "b" }, { v: NaN, k: "c" }], 0, 3], [[], 0, 0], [[{ v: 3, k: "a" }, { v: 1, k: "b" }, { v: 7, k: "a" }, { v: 2, k: "c" }], 3, 1]];
