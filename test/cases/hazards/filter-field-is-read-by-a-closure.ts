// expect: not filter
// why: a local function reads the field while it is filled
class List { rows: string[] = [];
load(xs: string[]): string[] { const isNew = (x: string) => !this.rows.includes(x); this.rows = []; for (const x of xs) if (isNew(x)) this.rows.push(x); return this.rows; } }
export function subject(xs: string[]) { return new List().load(xs); }
export const ordinary = () => [[["a", "a"]]];
export const edge = () => [];
