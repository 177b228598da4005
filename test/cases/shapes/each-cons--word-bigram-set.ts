// expect: each-cons
// why: adjacent words are added to a Set
export function subject(sentence: string): Set<string> {
  const words = sentence.split(" ");
  const bigrams = new Set<string>();
  for (let i = 0; i <= words.length - 2; i++) bigrams.add(`${words[i]} ${words[i + 1]}`);
  return bigrams;
}

export const ordinary = () => [["to be or not to be"]];

export const edge = () => [[""]];
