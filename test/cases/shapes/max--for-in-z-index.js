// expect: max
// why: for-in with an enclosing hasOwnProperty test and a defaulted value
export function subject(layers) {
  var top = 1000;
  for (var id in layers) {
    if (layers.hasOwnProperty(id)) {
      top = Math.max(top, layers[id].zIndex || 0);
    }
  }
  return top + 1;
}
export const ordinary = () => [
  [{ menu: { zIndex: 1200 }, toast: { zIndex: 1500 } }],
  [{ page: { zIndex: 1 } }],
];
export const edge = () => [
  [{}],
  [{ a: {} }],
];
