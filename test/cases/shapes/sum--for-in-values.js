// expect: sum
// why: for-in adds a field of each value, written as x = x + y
export function subject(assets) {
  var bytes = 0;
  for (var name in assets) {
    bytes = bytes + assets[name].size;
  }
  return (bytes / 1024).toFixed(1) + " kB";
}
export const ordinary = () => [
  [{ js: { size: 4096 }, css: { size: 512 } }],
];
export const edge = () => [
  [{}],
  [{ a: {} }],
];
