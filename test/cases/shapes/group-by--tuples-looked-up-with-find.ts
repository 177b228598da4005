// expect: group-by
// why: the groups are tuples
interface Row { day: number; n: number }
export function subject(rows: Row[]) {
  const days: [number, Row[]][] = [];
  for (const row of rows) {
    const entry = days.find((one) => one[0] === row.day);
    if (entry) entry[1].push(row);
    else days.push([row.day, [row]]);
  }
  return days;
}
export const ordinary = (): Parameters<typeof subject>[] => [[[{ day: 1, n: 5 }, { day: 1, n: 2 }, { day: 4, n: 1 }, { day: 1, n: 9 }]]];
export const edge = (): Parameters<typeof subject>[] => [[[]], [[{ day: 2, n: 0 }]]];
