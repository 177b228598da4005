// expect: chunk
// why: the buffer is emitted when found full, before the next element goes in
export function subject(buttons) {
  const actionRows = [];
  let current = [];
  for (const button of buttons) {
    if (current.length >= 3) {
      actionRows.push(current);
      current = [];
    }
    current.push(button);
  }
  if (current.length) {
    actionRows.push(current);
  }
  return actionRows;
}
export const ordinary = () => [
  [["a", "b", "c", "d"]],
  [["a", "b", "c"]],
];
export const edge = () => [
  [[]],
];
