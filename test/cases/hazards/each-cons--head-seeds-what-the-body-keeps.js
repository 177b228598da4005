// expect: any
// why: a new head would lose the seed
export function subject(rows) {
  const log = [];
  let i, run;
  for (i = 1, run = 5; i < rows.length; i++) {
    run += rows[i].v - rows[i - 1].v;
    log.unshift(run);
  }
  return log;
}
export const ordinary = () => [[[{ id: "a", v: 4, w: 1 }, { id: "b", v: 1, w: 9 }, { id: "c", v: 7, w: 3 }]]];
export const edge = () => [[[]], [[{ id: "a", v: 2, w: 5 }, { id: "b", v: 2, w: 3 }, { id: "c", v: 2, w: 3 }]], [[{ id: "a", v: NaN, w: 1 }, { id: "b", v: 2, w: 1 }]]];
