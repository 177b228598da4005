// expect: chunk-by
// why: the runs are records, and the last is reached by an optional chain
interface Row { day: number; n: number }
export function subject(rows: Row[]) {
  const days: { day: number; rows: Row[] }[] = [];
  for (const row of rows) {
    const last = days.at(-1);
    if (last?.day === row.day) last.rows.push(row);
    else days.push({ day: row.day, rows: [row] });
  }
  return days;
}
export const ordinary = (): Parameters<typeof subject>[] => [[[{ day: 1, n: 5 }, { day: 1, n: 2 }, { day: 4, n: 1 }, { day: 1, n: 9 }]]];
export const edge = (): Parameters<typeof subject>[] => [[[]], [[{ day: 2, n: 0 }]]];
