// expect: any
// why: the result needs Object.prototype
export function subject(words) {
  const groups = {};
  for (const word of words) (groups[word[0]] ??= []).push(word);
  return groups.hasOwnProperty("p");
}

export const ordinary = () => [
  [["pear", "fig", "apple", "plum", "kiwi"]],
];

export const edge = () => [
  [[]],
];
