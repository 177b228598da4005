// expect: min-by
// why: ISO dates are compared with localeCompare in a loop
export function subject(rows) { let first = rows[0];
for (const row of rows) { if (row.date.localeCompare(first.date) < 0) first = row; }
return first; }
export const ordinary = () => [[[{ date: "2026-03-01" }, { date: "2025-12-31" }]]];
export const edge = () => [[[]], [[{}, {}]]];
