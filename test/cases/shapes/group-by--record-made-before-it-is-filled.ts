// expect: group-by
// why: a missing record is added empty, and the groups hold one field
interface Row { day: number; n: number }
export function subject(rows: Row[]) {
  const days: { day: number; counts: number[] }[] = [];
  for (const row of rows) {
    let entry = days.find((one) => one.day === row.day);
    if (!entry) {
      entry = { day: row.day, counts: [] };
      days.push(entry);
    }
    entry.counts.push(row.n);
  }
  return days;
}
export const ordinary = (): Parameters<typeof subject>[] => [[[{ day: 1, n: 5 }, { day: 1, n: 2 }, { day: 4, n: 1 }, { day: 1, n: 9 }]]];
export const edge = (): Parameters<typeof subject>[] => [[[]], [[{ day: 2, n: 0 }]], [[{ day: NaN, n: 1 }, { day: NaN, n: 2 }]]];
