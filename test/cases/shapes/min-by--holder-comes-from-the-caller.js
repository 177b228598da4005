// expect: min-by
// why: the winner so far is a parameter
export function subject(rows, best) {
  for (const row of rows) {
    if (row.v < best.v) best = row;
  }
  return best;
}
export const ordinary = () => [[[{ id: "a", v: 4, w: 1 }, { id: "b", v: 1, w: 9 }, { id: "c", v: 7, w: 3 }], { v: 3 }], [[{ id: "a", v: 4, w: 1 }, { id: "b", v: 1, w: 9 }, { id: "c", v: 7, w: 3 }], { v: 0 }]];
export const edge = () => [[[], undefined], [[{ id: "a", v: 2, w: 5 }, { id: "b", v: 2, w: 3 }, { id: "c", v: 2, w: 3 }], { v: 2 }]];
