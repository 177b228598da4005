// expect: not flat-map
// why: concat's result is thrown away
export function subject(pages) {
  const all = [];
  for (const page of pages) all.concat(page.items);
  return all;
}

export const ordinary = () => [
  [[{ items: [1, 2] }]],
];

export const edge = () => [
  [[]],
];
