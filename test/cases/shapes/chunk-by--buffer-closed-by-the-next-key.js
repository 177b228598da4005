// expect: chunk-by
// why: a buffer is closed when the next element has another key
export function subject(rows) {
  const runs = [];
  let run = [];
  for (let i = 0; i < rows.length; i++) {
    run.push(rows[i]);
    if (rows[i].day !== rows[i + 1]?.day) {
      runs.push(run);
      run = [];
    }
  }
  return runs;
}
export const ordinary = () => [[[{ day: 1, n: 5 }, { day: 1, n: 2 }, { day: 4, n: 1 }, { day: 1, n: 9 }]]];
export const edge = () => [[[]], [[{ day: 2, n: 0 }]], [[{}]]];
