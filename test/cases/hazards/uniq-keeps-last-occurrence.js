// expect: any
// why: lastIndexOf keeps the last of each
export function subject(tags) {
  return tags.filter((tag, i) => tags.lastIndexOf(tag) === i);
}

export const ordinary = () => [
  [["a", "b", "a"]],
];

export const edge = () => [
  [[]],
];
