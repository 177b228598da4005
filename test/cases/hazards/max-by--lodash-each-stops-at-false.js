// expect: not max-by
// why: the callback's false ends the walk
import * as _ from "lodash-es";
export function subject(rows) {
  let top;
  let high = -Infinity;
  _.each(rows, (row) => {
    if (row.v === 1) return false;
    if (row.v > high) {
      high = row.v;
      top = row;
    }
  });
  return top;
}
export const ordinary = () => [[[{ id: "a", v: 4, w: 1 }, { id: "b", v: 1, w: 9 }, { id: "c", v: 7, w: 3 }]]];
export const edge = () => [[[]], [[{ id: "a", v: 2, w: 5 }, { id: "b", v: 2, w: 3 }, { id: "c", v: 2, w: 3 }]], [[{ id: "a", v: NaN, w: 1 }, { id: "b", v: 2, w: 1 }]]];
