// expect: min-max
// why: four ends, each with a key of its own
export function subject(boxes) {
  let left = Infinity;
  let right = -Infinity;
  let top = Infinity;
  let bottom = -Infinity;
  for (const box of boxes) {
    left = Math.min(left, box.left);
    right = Math.max(right, box.right);
    top = Math.min(top, box.top);
    bottom = Math.max(bottom, box.bottom);
  }
  return [left, right, top, bottom];
}
export const ordinary = () => [[[{ left: 1, right: 4, top: 0, bottom: 2 }, { left: -2, right: 3, top: 1, bottom: 7 }]]];
export const edge = () => [[[]], [[{ left: NaN }]]];
