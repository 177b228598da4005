// expect: times
// why: a preallocated array is filled by index through a temporary
export function subject(sides, radius) {
  var corners = new Array(sides);
  for (var i = 0; i < sides; i++) {
    var angle = (i / sides) * Math.PI * 2;
    corners[i] = [Math.cos(angle) * radius, Math.sin(angle) * radius];
  }
  return corners;
}
export const ordinary = () => [
  [3, 10],
  [6, 1],
];
export const edge = () => [
  [0, 1],
  [-1, 1],
  [2.5, 1],
];
