// expect: min-by
// why: walks backwards so that the topmost handle wins a tie
export function subject(handles, point) {
  let hit = null;
  let nearest = Infinity;
  for (let i = handles.length - 1; i >= 0; i--) {
    const handle = handles[i];
    const distance = Math.hypot(handle.x - point.x, handle.y - point.y);
    if (distance < nearest) {
      nearest = distance;
      hit = handle;
    }
  }
  return hit;
}
export const ordinary = () => [
  [[{ x: 0, y: 0 }, { x: 5, y: 5 }, { x: 20, y: 1 }], { x: 6, y: 4 }],
];
export const edge = () => [
  [[], { x: 0, y: 0 }],
  [[{ x: 1, y: 0 }, { x: 0, y: 1 }], { x: 0, y: 0 }],
];
