// expect: not max-by, take-while
// why: break leaves only the inner list
export function subject(lists) {
  let top = null;
  for (const rows of lists) {
    for (const row of rows) {
      if (row.v === 1) break;
      if (top === null || row.v > top.v) top = row;
    }
  }
  return top;
}
export const ordinary = () => [[[[{ id: "a", v: 4, w: 1 }, { id: "b", v: 1, w: 9 }, { id: "c", v: 7, w: 3 }], [{ v: 5 }]]]];
export const edge = () => [[[]]];
