// expect: any
// why: `i + size << 1` is not `i + (size << 1)`
export function subject(items, size) {
  const pages = [];
  for (let i = 0; i < items.length; i += size << 1) pages.push(items.slice(i, i + size << 1));
  return pages;
}

export const ordinary = () => [
  [[1, 2, 3, 4, 5, 6, 7], 1],
];

export const edge = () => [
  [[], 1],
];
