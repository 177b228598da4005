// expect: any
// why: each list goes in front
export function subject(pages) {
  return pages.reduce((all, page) => page.items.concat(all), []);
}

export const ordinary = () => [
  [[{ items: [1, 2] }, { items: [3] }]],
];

export const edge = () => [
  [[]],
];
