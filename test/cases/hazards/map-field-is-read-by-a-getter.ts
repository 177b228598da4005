// expect: not map
// why: a getter reads the field while it is filled
class List { rows: string[] = [];
get count(): number { return this.rows.length; }
load(xs: string[]): string[] { this.rows = []; for (const x of xs) this.rows.push(`${this.count + 1}. ${x}`); return this.rows; } }
export function subject(xs: string[]) { return new List().load(xs); }
export const ordinary = () => [[["a", "b"]]];
export const edge = () => [];
