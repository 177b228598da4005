// expect: not min-by
// why: either key alone takes the lead
export function subject(rows) {
  let best = null;
  for (const row of rows) {
    if (!best || row.v < best.v || row.w < best.w) best = row;
  }
  return best;
}
export const ordinary = () => [[[{ id: "a", v: 4, w: 1 }, { id: "b", v: 1, w: 9 }, { id: "c", v: 7, w: 3 }]]];
export const edge = () => [[[]], [[{ id: "a", v: 2, w: 5 }, { id: "b", v: 2, w: 3 }, { id: "c", v: 2, w: 3 }]], [[{ id: "a", v: NaN, w: 1 }, { id: "b", v: 2, w: 1 }]]];
