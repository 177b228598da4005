// expect: any
// why: the record is stored under another key than it is sought by
export function subject(rows) {
  const days = [];
  for (const row of rows) {
    const entry = days.find((one) => one.day === row.day);
    if (entry) entry.rows.push(row);
    else days.push({ day: row.n, rows: [row] });
  }
  return days;
}
export const ordinary = () => [[[{ day: 1, n: 5 }, { day: 1, n: 2 }, { day: 4, n: 1 }, { day: 1, n: 9 }]]];
export const edge = () => [[[]], [[{ day: 2, n: 0 }]]];
