// expect: min-by
// why: both keys are kept beside the winner
export function subject(rows) {
  let pick = null;
  let lowV = Infinity;
  let lowW = Infinity;
  for (const row of rows) {
    if (row.v < lowV || (row.v === lowV && row.w < lowW)) {
      pick = row.id;
      lowV = row.v;
      lowW = row.w;
    }
  }
  return pick;
}
export const ordinary = () => [[[{ id: "a", v: 4, w: 1 }, { id: "b", v: 1, w: 9 }, { id: "c", v: 7, w: 3 }]], [[{ id: "a", v: 2, w: 5 }, { id: "b", v: 2, w: 3 }, { id: "c", v: 2, w: 3 }]]];
export const edge = () => [[[]], [[{ id: "a", v: 2, w: 5 }, { id: "b", v: 2, w: 3 }, { id: "c", v: 2, w: 3 }]], [[{ id: "a", v: NaN, w: 1 }, { id: "b", v: 2, w: 1 }]]];
