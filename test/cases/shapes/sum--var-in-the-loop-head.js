// expect: sum
// why: the total is declared beside the index
export function subject(rows) {
  for (var i = 0, total = 0; i < rows.length; i++) total += rows[i].v;
  return total * 2;
}
export const ordinary = () => [[[{ id: "a", v: 4, w: 1 }, { id: "b", v: 1, w: 9 }, { id: "c", v: 7, w: 3 }]]];
export const edge = () => [[[]], [[{ id: "a", v: 2, w: 5 }, { id: "b", v: 2, w: 3 }, { id: "c", v: 2, w: 3 }]], [[{ id: "a", v: NaN, w: 1 }, { id: "b", v: 2, w: 1 }]]];
