// expect: chunk-by
// why: a variable holds the previous key, and || makes the run
export function subject(rows) {
  const runs = [];
  let run = 0;
  let previous = null;
  for (const row of rows) {
    if (previous !== null && row.day !== previous.day) run++;
    runs[run] = runs[run] || [];
    runs[run].push(row);
    previous = row;
  }
  return runs;
}
export const ordinary = () => [[[{ day: 1, n: 5 }, { day: 1, n: 2 }, { day: 4, n: 1 }, { day: 1, n: 9 }]]];
export const edge = () => [[[]], [[{ day: 2, n: 0 }]]];
