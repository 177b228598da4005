// expect: chunk-by
// why: a variable points at the open run, and starts as null
export function subject(rows) {
  const runs = [];
  let open = null;
  for (const row of rows) {
    if (open?.[0].day !== row.day) {
      open = [];
      runs.push(open);
    }
    open.push(row);
  }
  return runs;
}
export const ordinary = () => [[[{ day: 1, n: 5 }, { day: 1, n: 2 }, { day: 4, n: 1 }, { day: 1, n: 9 }]]];
export const edge = () => [[[]], [[{ day: 2, n: 0 }]]];
