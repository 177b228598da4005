// expect: any
// why: one object is changed and pushed every time
export function subject(xs) {
  const point = { x: 0 };
  const points = [];
  for (const x of xs) {
    point.x = x;
    points.push(point);
  }
  return points;
}

export const ordinary = () => [[[1, 2, 3]]];

export const edge = () => [[[]]];
