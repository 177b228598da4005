// expect: group-by
// why: two loops fill one table
export function subject(shops) { const groups = {};
for (const shop of shops) { for (const row of shop.rows) { (groups[row.k] ??= []).push(row); } }
return groups; }
export const ordinary = () => [[[{ rows: [{ v: 3, k: "a" }, { v: 1, k: "b" }, { v: 7, k: "a" }, { v: 2, k: "c" }] }, { rows: [{ v: 3, k: "a" }, { v: 1, k: "b" }, { v: 7, k: "a" }, { v: 2, k: "c" }] }]]];
export const edge = () => [[[]]];
