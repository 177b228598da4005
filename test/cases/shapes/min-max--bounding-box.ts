// expect: min-max
// why: four extremes over two keys in one pass
export function subject(points: { x: number; y: number }[]) {
  let minX = Infinity;
  let minY = Infinity;
  let maxX = -Infinity;
  let maxY = -Infinity;
  for (const { x, y } of points) {
    minX = Math.min(minX, x);
    minY = Math.min(minY, y);
    maxX = Math.max(maxX, x);
    maxY = Math.max(maxY, y);
  }
  return { x: minX, y: minY, width: maxX - minX, height: maxY - minY };
}
export const ordinary = (): Parameters<typeof subject>[] => [
  [[{ x: 1, y: 9 }, { x: -4, y: 2 }, { x: 6, y: 5 }]],
];
export const edge = (): Parameters<typeof subject>[] => [
  [[]],
  [[{ x: NaN, y: 1 }, { x: 2, y: 2 }]],
];
