// expect: not min-by, min
// why: a locale puts a before B, and < does not
export function subject(rows) { return rows.reduce((a, b) => (b.name.localeCompare(a.name) < 0 ? b : a)); }
export const ordinary = () => [[[{ name: "B" }, { name: "a" }]]];
export const edge = () => [[[]]];
