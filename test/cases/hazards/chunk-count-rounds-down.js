// expect: any
// why: Math.floor leaves out the short piece
export function subject(items) {
  return Array.from({ length: Math.floor(items.length / 2) }, (_, i) => items.slice(i * 2, (i + 1) * 2));
}

export const ordinary = () => [
  [[5, 2, 9, 4, 7]],
];

export const edge = () => [
  [[]],
];
