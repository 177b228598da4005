// expect: min-by
// why: for-in with an own-property guard keeps the key of the oldest entry
export function subject(cache) {
  var oldestKey = null;
  var oldestTime = Infinity;
  for (var key in cache) {
    if (!Object.prototype.hasOwnProperty.call(cache, key)) continue;
    if (cache[key].touched < oldestTime) {
      oldestTime = cache[key].touched;
      oldestKey = key;
    }
  }
  if (oldestKey !== null) delete cache[oldestKey];
  return oldestKey;
}
export const ordinary = () => [
  [{ a: { touched: 9 }, b: { touched: 0 }, c: { touched: 4 } }],
];
export const edge = () => [
  [{}],
  [{ a: { touched: 1 }, b: { touched: 1 } }],
  [{ a: {} }],
];
