// expect: each-cons
// why: overlapping slices of a given width are each averaged
export function subject(latencies, width) {
  const smoothed = [];
  for (let i = 0; i <= latencies.length - width; i++) {
    const span = latencies.slice(i, i + width);
    smoothed.push(span.reduce((a, b) => a + b, 0) / width);
  }
  return smoothed;
}
export const ordinary = () => [
  [[3, 6, 9, 30], 3],
  [[1, 2, 4], 2],
];
export const edge = () => [
  [[], 2],
  [[1], 2],
  [[1, 2], 0],
];
