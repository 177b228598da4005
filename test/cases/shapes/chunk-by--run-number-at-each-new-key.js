// expect: chunk-by
// why: the number steps when the key is not the one that is remembered
export function subject(rows) {
  const runs = [];
  let run = -1;
  let day;
  for (const row of rows) {
    if (row.day !== day) {
      run++;
      runs[run] = [];
      day = row.day;
    }
    runs[run].push(row);
  }
  return runs;
}
export const ordinary = () => [[[{ day: 1, n: 5 }, { day: 1, n: 2 }, { day: 4, n: 1 }, { day: 1, n: 9 }]]];
export const edge = () => [[[]], [[{ day: 2, n: 0 }]], [[{}]]];
