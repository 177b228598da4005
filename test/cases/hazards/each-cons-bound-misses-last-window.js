// expect: any
// why: the bound stops one window early
export function subject(values) {
  const windows = [];
  for (let i = 0; i < values.length - 3; i++) windows.push(values.slice(i, i + 3));
  return windows;
}

export const ordinary = () => [
  [[5, 2, 9, 4, 7]],
];

export const edge = () => [
  [[1, 2, 3]],
];
