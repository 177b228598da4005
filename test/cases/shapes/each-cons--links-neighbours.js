// expect: each-cons
// why: each pair of neighbours is linked by writing to both
export function subject(pages) {
  for (var i = 1, n = pages.length; i < n; i++) {
    pages[i - 1].next = pages[i].slug;
    pages[i].prev = pages[i - 1].slug;
  }
  return pages;
}
export const ordinary = () => [
  [[{ slug: "a" }, { slug: "b" }, { slug: "c" }]],
];
export const edge = () => [
  [[]],
  [[{ slug: "a" }]],
];
