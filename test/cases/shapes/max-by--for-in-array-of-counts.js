// expect: max-by
// why: for-in over a table of counts, with both variables in one var
export function subject(indents) {
  var width = 4, seen = 0;
  for (var size in indents) {
    var count = indents[size];
    if (count > seen) {
      seen = count;
      width = Number(size);
    }
  }
  return width;
}
export const ordinary = () => [
  [{ 2: 31, 4: 6, 8: 1 }],
];
export const edge = () => [
  [{}],
  [{ 2: 0 }],
  [{ 2: 5, 8: 5 }],
];
