// expect: not map
// why: a method reads the field while it is filled
class List { ids = [];
next(row) { return row.v + this.ids.length; }
fill(rows) { this.ids = []; for (const row of rows) { this.ids.push(this.next(row)); } return this.ids; } }
export function subject(rows) { return new List().fill(rows); }
export const ordinary = () => [[[{ v: 3, k: "a" }, { v: 1, k: "b" }, { v: 7, k: "a" }, { v: 2, k: "c" }]]];
export const edge = () => [[[]]];
