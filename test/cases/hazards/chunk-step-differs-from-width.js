// expect: not chunk
// why: the slices overlap
export function subject(tokens) {
  const pages = [];
  for (let i = 0; i < tokens.length; i += 2) pages.push(tokens.slice(i, i + 3));
  return pages;
}

export const ordinary = () => [
  [["pear", "fig", "apple", "plum", "kiwi"]],
];

export const edge = () => [
  [[]],
];
