// expect: min-by
// why: a count of some elements and a winner among all
export function subject(rows) {
  let heavy = 0;
  let best = null;
  for (let i = 0; i < rows.length; i++) {
    if (rows[i].w > 2) heavy++;
    if (best === null || rows[i].v < best.v) best = rows[i];
  }
  return [heavy, best];
}
export const ordinary = () => [[[{ id: "a", v: 4, w: 1 }, { id: "b", v: 1, w: 9 }, { id: "c", v: 7, w: 3 }]]];
export const edge = () => [[[]], [[{ id: "a", v: 2, w: 5 }, { id: "b", v: 2, w: 3 }, { id: "c", v: 2, w: 3 }]], [[{ id: "a", v: NaN, w: 1 }, { id: "b", v: 2, w: 1 }]]];
