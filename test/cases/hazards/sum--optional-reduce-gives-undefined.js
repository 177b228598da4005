// expect: not sum
// why: a missing list gives undefined, and an empty one 0
export function subject(rows) {
  return rows?.reduce((all, row) => all + row.v, 0);
}
export const ordinary = () => [[[{ id: "a", v: 4, w: 1 }, { id: "b", v: 1, w: 9 }, { id: "c", v: 7, w: 3 }]], [undefined]];
export const edge = () => [[[]], [[{ id: "a", v: 2, w: 5 }, { id: "b", v: 2, w: 3 }, { id: "c", v: 2, w: 3 }]], [[{ id: "a", v: NaN, w: 1 }, { id: "b", v: 2, w: 1 }]]];
