// expect: any
// why: an alias hides that the source is a Set
type Words = ReadonlySet<string>;

export function subject(words: Words): string {
  let longest = "";
  for (const word of words) {
    if (word.length > longest.length) longest = word;
  }
  return longest;
}

export const ordinary = () => [
  [new Set(["pear", "fig", "apple", "plum", "kiwi"])],
];

export const edge = () => [
  [new Set()],
];
