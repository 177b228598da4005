// expect: chunk-by
// why: the record of a run reads its last element
interface Row { day: number; n: number }
export function subject(rows: Row[]) {
  const out: string[] = [];
  let count = 1;
  for (let i = 0; i < rows.length; i++) {
    const next = rows[i + 1];
    if (next && next.day === rows[i].day) {
      count++;
      continue;
    }
    out.push(`${rows[i].n}: ${count}`);
    count = 1;
  }
  return out;
}
export const ordinary = (): Parameters<typeof subject>[] => [[[{ day: 1, n: 5 }, { day: 1, n: 2 }, { day: 4, n: 1 }, { day: 1, n: 9 }]]];
export const edge = (): Parameters<typeof subject>[] => [[[]], [[{ day: 2, n: 0 }]]];
