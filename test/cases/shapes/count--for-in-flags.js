// expect: count
// why: for-in counts the keys whose value is truthy
export function subject(selection) {
  var selected = 0;
  for (var id in selection) {
    if (selection[id]) ++selected;
  }
  return selected + " selected";
}
export const ordinary = () => [
  [{ a: true, b: false, c: true }],
];
export const edge = () => [
  [{}],
  [null],
];
