// expect: min-max
// why: null points are skipped before both comparisons
export function subject(series) {
  var lo = Infinity, hi = -Infinity;
  for (var i = 0; i < series.data.length; i++) {
    var value = series.data[i];
    // gaps in the chart
    if (value === null || isNaN(value)) continue;
    if (value < lo) lo = value;
    if (value > hi) hi = value;
  }
  return [lo, hi];
}
export const ordinary = () => [
  [{ data: [4, -2, 17, 9] }],
];
export const edge = () => [
  [{ data: [] }],
  [{ data: [null, 3, NaN, 8] }],
  [{ data: [null] }],
];
