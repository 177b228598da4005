// expect: min-by
// why: the search is the inner loop; its winner is used by the outer one
export function subject(points, centroids) {
  const clusters = centroids.map(() => []);
  for (const point of points) {
    let label = 0;
    let least = Infinity;
    for (let c = 0; c < centroids.length; c++) {
      const error = (point - centroids[c]) ** 2;
      if (error < least) {
        least = error;
        label = c;
      }
    }
    clusters[label].push(point);
  }
  return clusters;
}
export const ordinary = () => [
  [[1, 9, 2, 12], [0, 10]],
];
export const edge = () => [
  [[], []],
  [[5], [0, 10]],
  [[NaN], [0, 10]],
  [[1], []],
];
