// expect: any
// why: Array(n) visibly has holes, which for…of visits and every skips
export function subject(size, taken) {
  const slots = new Array(size);
  for (const at of taken) slots[at] = true;
  for (const slot of slots) {
    if (!slot) return false;
  }
  return true;
}

export const ordinary = () => [
  [3, [0, 2]],
  [2, [0, 1]],
];

export const edge = () => [
  [0, []],
];
