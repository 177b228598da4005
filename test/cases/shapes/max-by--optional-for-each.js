// expect: max-by
// why: a missing list is passed over
export function subject(rows) {
  let top = null;
  rows?.forEach((row) => {
    if (!top || row.v > top.v) top = row;
  });
  return top;
}
export const ordinary = () => [[[{ id: "a", v: 4, w: 1 }, { id: "b", v: 1, w: 9 }, { id: "c", v: 7, w: 3 }]], [undefined], [null]];
export const edge = () => [[[]], [[{ id: "a", v: 2, w: 5 }, { id: "b", v: 2, w: 3 }, { id: "c", v: 2, w: 3 }]], [[{ id: "a", v: NaN, w: 1 }, { id: "b", v: 2, w: 1 }]]];
