// expect: find-index
// why: the index is stored before a break and used to remove the element
export function subject(toasts, id) {
  var position = -1;
  for (var i = 0; i < toasts.length; i++) {
    if (toasts[i].id === id) {
      position = i;
      break;
    }
  }
  if (position !== -1) toasts.splice(position, 1);
  return toasts;
}
export const ordinary = () => [
  [[{ id: 1 }, { id: 2 }], 2],
  [[{ id: 1 }], 5],
];
export const edge = () => [
  [[], 1],
];
