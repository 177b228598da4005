// expect: any
// why: each group is built in reverse
export function subject(words) {
  return words.reduce((groups, word) => ({ ...groups, [word.length]: [word, ...(groups[word.length] ?? [])] }), {});
}

export const ordinary = () => [
  [["pear", "fig", "apple", "plum", "kiwi"]],
];

export const edge = () => [
  [[]],
];
