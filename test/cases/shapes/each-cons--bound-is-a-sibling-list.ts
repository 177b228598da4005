// expect: each-cons
// why: both lists were mapped from one, and the length is cached
interface Row { day: number; n: number }
export function subject(rows: Row[]) {
  const days = rows.map((row) => row.day);
  const counts = rows.map((row) => row.n);
  const total = counts.length;
  let moved = 0;
  for (let i = 0; i < total - 1; i++) moved += Math.abs(days[i + 1] - days[i]);
  return [moved, counts];
}
export const ordinary = (): Parameters<typeof subject>[] => [[[{ day: 1, n: 5 }, { day: 1, n: 2 }, { day: 4, n: 1 }, { day: 1, n: 9 }]]];
export const edge = (): Parameters<typeof subject>[] => [[[]], [[{ day: 2, n: 0 }]]];
