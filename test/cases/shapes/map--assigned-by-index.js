// expect: map
// why: the result is written by index rather than pushed
export function subject(touches, rect) {
  var local = [];
  for (var i = 0; i < touches.length; i++) {
    local[i] = { x: touches[i].clientX - rect.left, y: touches[i].clientY - rect.top };
  }
  return local;
}
export const ordinary = () => [
  [[{ clientX: 10, clientY: 20 }, { clientX: 4, clientY: 4 }], { left: 2, top: 3 }],
];
export const edge = () => [
  [[], {}],
  [{ length: 1, 0: { clientX: 1, clientY: 1 } }, { left: 0, top: 0 }],
];
