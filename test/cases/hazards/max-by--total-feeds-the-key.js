// expect: not max-by
// why: the two jobs are not independent
export function subject(rows) {
  let total = 0;
  let top = null;
  for (const row of rows) {
    total += row.w;
    if (top === null || row.v + total > top.v) top = row;
  }
  return [total, top];
}
export const ordinary = () => [[[{ id: "a", v: 4, w: 1 }, { id: "b", v: 1, w: 9 }, { id: "c", v: 7, w: 3 }]]];
export const edge = () => [[[]], [[{ id: "a", v: 2, w: 5 }, { id: "b", v: 2, w: 3 }, { id: "c", v: 2, w: 3 }]], [[{ id: "a", v: NaN, w: 1 }, { id: "b", v: 2, w: 1 }]]];
