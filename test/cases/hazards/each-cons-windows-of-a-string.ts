// expect: any
// why: the windows are substrings
export function subject(word: string): string[] {
  const grams: string[] = [];
  for (let i = 0; i <= word.length - 3; i++) grams.push(word.slice(i, i + 3));
  return grams;
}

export const ordinary = () => [
  ["banana"],
];

export const edge = () => [
  ["ab"],
  ["a😀bc"],
];
