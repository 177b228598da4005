// expect: any
// why: the size is a division that is rarely whole
export function subject(items) {
  const size = items.length / 2;
  const halves = [];
  for (let i = 0; i < items.length; i += size) halves.push(items.slice(i, i + size));
  return halves;
}

export const ordinary = () => [
  [[1, 2, 3, 4]],
];

export const edge = () => [
  [[5, 2, 9, 4, 7]],
  [[]],
  [[1]],
];
