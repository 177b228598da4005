// expect: chunk-by
// why: the run is made with ??=
interface Row { day: number; n: number }
export function subject(rows: Row[]) {
  const runs: Row[][] = [];
  let run = 0;
  for (let i = 0; i < rows.length; i++) {
    if (i > 0 && rows[i].day !== rows[i - 1].day) run += 1;
    (runs[run] ??= []).push(rows[i]);
  }
  return runs;
}
export const ordinary = (): Parameters<typeof subject>[] => [[[{ day: 1, n: 5 }, { day: 1, n: 2 }, { day: 4, n: 1 }, { day: 1, n: 9 }]]];
export const edge = (): Parameters<typeof subject>[] => [[[]], [[{ day: 2, n: 0 }]]];
