// expect: each-cons
// why: the bound is i + 1 < length and both points are destructured
export function subject(points: [number, number][]): number[] {
  const slopes: number[] = [];
  for (let i = 0; i + 1 < points.length; i++) {
    const [x0, y0] = points[i];
    const [x1, y1] = points[i + 1];
    slopes.push((y1 - y0) / (x1 - x0));
  }
  return slopes;
}

export const ordinary = () => [[[[0, 0], [1, 3], [4, 9]]]];

export const edge = () => [[[]], [[[1, 1]]]];
