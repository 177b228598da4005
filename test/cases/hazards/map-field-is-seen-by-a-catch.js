// expect: not map
// why: a catch sees the field as the loop left it
class List { rows = [0];
load(xs) { try { this.rows = []; for (const x of xs) this.rows.push(JSON.parse(x)); } catch { return this.rows.length; } return -1; } }
export function subject(xs) { return new List().load(xs); }
export const ordinary = () => [[["{"]]];
export const edge = () => [];
