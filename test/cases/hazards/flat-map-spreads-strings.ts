// expect: any
// why: spreading a string gives its characters
export function subject(words: string[]): string[] {
  const letters: string[] = [];
  for (const word of words) letters.push(...word);
  return letters;
}

export const ordinary = () => [
  [["pear", "fig", "apple", "plum", "kiwi"]],
];

export const edge = () => [
  [[]],
];
