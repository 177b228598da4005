// expect: min-by
// why: a tolerance and the running best share one condition
export function subject(guides: number[], x: number, tolerance: number): number {
  let snapped = x;
  let nearest = Infinity;
  for (const guide of guides) {
    const gap = Math.abs(guide - x);
    if (gap <= tolerance && gap < nearest) {
      nearest = gap;
      snapped = guide;
    }
  }
  return snapped;
}

export const ordinary = () => [[[0, 48, 53, 100], 50, 5], [[0, 100], 50, 5]];

export const edge = () => [[[], 1, 1], [[48, 52], 50, 5]];
