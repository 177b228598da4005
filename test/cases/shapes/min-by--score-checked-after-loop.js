// expect: min-by
// why: the winning distance is compared with a tolerance after the loop
export function subject(guides, x, tolerance) {
  let snapTo = null;
  let gap = Infinity;
  for (let i = 0; i < guides.length; i++) {
    const d = Math.abs(guides[i].x - x);
    if (d < gap) {
      gap = d;
      snapTo = guides[i];
    }
  }
  return gap <= tolerance ? snapTo.x : x;
}
export const ordinary = () => [
  [[{ x: 0 }, { x: 100 }, { x: 200 }], 96, 5],
  [[{ x: 0 }, { x: 100 }], 40, 5],
];
export const edge = () => [
  [[], 3, 5],
  [[{ x: 0 }, { x: 4 }], 2, 5],
  [[{}, { x: 4 }], 2, 5],
];
