// expect: sum
// why: the index starts at -1 and steps in the test
export function subject(rows) { let i = -1; let total = 0;
while (++i < rows.length) { total += rows[i].v; }
return total; }
export const ordinary = () => [[[{ v: 3, k: "a" }, { v: 1, k: "b" }, { v: 7, k: "a" }, { v: 2, k: "c" }]]];
export const edge = () => [[[]]];
