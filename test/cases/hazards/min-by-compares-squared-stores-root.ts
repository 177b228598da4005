// expect: any
// why: the squared distance is compared with a stored root
export function subject(points: { x: number; y: number }[]) {
  let near: { x: number; y: number } | undefined;
  let reach = Infinity;
  for (const point of points) {
    const squared = point.x ** 2 + point.y ** 2;
    if (squared < reach) {
      reach = Math.sqrt(squared);
      near = point;
    }
  }
  return near;
}

export const ordinary = () => [[[{ x: 6, y: 8 }, { x: 3, y: 4 }]]];

export const edge = () => [[[]]];
