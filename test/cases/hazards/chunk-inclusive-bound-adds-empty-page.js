// expect: any
// why: `<=` adds an empty piece when the length divides evenly
export function subject(items) {
  const pages = [];
  for (let i = 0; i <= items.length; i += 2) pages.push(items.slice(i, i + 2));
  return pages;
}

export const ordinary = () => [
  [[1, 2, 3, 4]],
  [[5, 2, 9, 4, 7]],
];

export const edge = () => [
  [[]],
];
