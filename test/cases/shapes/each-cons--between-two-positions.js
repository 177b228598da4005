// expect: each-cons
// why: the neighbours are those of a part of the list
export function subject(rows, from, until) { const gaps = [];
for (let i = from + 1; i < until; i++) { gaps.push(rows[i].v - rows[i - 1].v); }
return gaps; }
export const ordinary = () => [[[{ v: 3, k: "a" }, { v: 1, k: "b" }, { v: 7, k: "a" }, { v: 2, k: "c" }], 1, 4], [[{ v: 3, k: "a" }, { v: 1, k: "b" }, { v: 7, k: "a" }, { v: 2, k: "c" }], 0, 3]];
export const edge = () => [[[{ v: 3, k: "a" }, { v: 1, k: "b" }, { v: 7, k: "a" }, { v: 2, k: "c" }], 3, 9], [[{ v: 3, k: "a" }, { v: 1, k: "b" }, { v: 7, k: "a" }, { v: 2, k: "c" }], 2, 1]];
