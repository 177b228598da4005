// expect: chunk-by
// why: each link to the last element is optional
export function subject(rows) {
  return rows.reduce((runs, row) => {
    const last = runs[runs.length - 1];
    if (last?.at(-1)?.day === row.day) last.push(row);
    else runs.push([row]);
    return runs;
  }, []);
}
export const ordinary = () => [[[{ day: 1, n: 5 }, { day: 1, n: 2 }, { day: 4, n: 1 }, { day: 1, n: 9 }]]];
export const edge = () => [[[]], [[{ day: 2, n: 0 }]], [[{}]]];
