// expect: each-cons | sum
// why: a method destructures both neighbours and adds up the distances
class Polyline {
  constructor(points) {
    this.points = points;
  }
  length() {
    let total = 0;
    for (let i = 0; i < this.points.length - 1; i++) {
      const [x1, y1] = this.points[i];
      const [x2, y2] = this.points[i + 1];
      total += Math.hypot(x2 - x1, y2 - y1);
    }
    return total;
  }
}
export function subject(points) {
  return new Polyline(points).length();
}
export const ordinary = () => [
  [[[0, 0], [3, 4], [3, 10]]],
];
export const edge = () => [
  [[]],
  [[[1, 1]]],
];
