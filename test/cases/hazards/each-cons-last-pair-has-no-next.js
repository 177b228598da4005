// expect: any
// why: the last element is paired with undefined
export function subject(pages) {
  const links = [];
  for (let i = 0; i < pages.length; i++) links.push({ page: pages[i], next: pages[i + 1] });
  return links;
}

export const ordinary = () => [
  [["pear", "fig", "apple", "plum", "kiwi"]],
];

export const edge = () => [
  [[]],
];
