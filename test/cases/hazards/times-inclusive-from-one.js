// expect: any
// why: the count runs from 1 inclusive, and `Array` is a parameter
export function subject(pages, Array) {
  const labels = [];
  for (let page = 1; page <= pages; page++) labels.push(Array + page);
  return labels;
}

export const ordinary = () => [
  [3, "p"],
];

export const edge = () => [
  [0, "p"],
  [2.5, "p"],
];
