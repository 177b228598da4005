// expect: min-value-seed
// why: the right edge starts at a tiny positive number
export function subject(points) {
  var right = Number.MIN_VALUE;
  points.forEach(function (point) {
    right = point.x > right ? point.x : right;
  });
  return right;
}

export const ordinary = () => [[[{ x: -4 }, { x: -1 }]], [[{ x: 3 }]]];

export const edge = () => [];
