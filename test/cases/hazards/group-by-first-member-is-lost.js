// expect: not group-by
// why: the element that opens a group is not added to it
export function subject(words) {
  const groups = {};
  for (const word of words) {
    if (!groups[word.length]) groups[word.length] = [];
    else groups[word.length].push(word);
  }
  return groups;
}

export const ordinary = () => [
  [["pear", "fig", "apple", "plum", "kiwi"]],
];

export const edge = () => [
  [[]],
];
