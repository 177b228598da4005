// expect: max
// why: an expression-bodied forEach assigns the running maximum
export function subject(rows) {
  let columns = 0;
  rows.forEach((row) => (columns = Math.max(columns, row.length)));
  return rows.map((row) => row.concat(Array(columns - row.length).fill("")));
}
export const ordinary = () => [
  [[["a"], ["b", "c", "d"], ["e", "f"]]],
];
export const edge = () => [
  [[]],
  [[[]]],
];
