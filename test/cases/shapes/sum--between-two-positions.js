// expect: sum
// why: only a part of the list is added up
export function subject(rows, from, until) { let total = 0;
for (let i = from; i < until; i++) { total += rows[i].v; }
return total; }
export const ordinary = () => [[[{ v: 3, k: "a" }, { v: 1, k: "b" }, { v: 7, k: "a" }, { v: 2, k: "c" }], 1, 3]];
export const edge = () => [[[{ v: 3, k: "a" }, { v: 1, k: "b" }, { v: 7, k: "a" }, { v: 2, k: "c" }], 3, 9], [[{ v: 3, k: "a" }, { v: 1, k: "b" }, { v: 7, k: "a" }, { v: 2, k: "c" }], 2, 1]];
