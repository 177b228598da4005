// expect: any
// why: the table has no prototype so that any word is a safe key
export function subject(words: string[]): [string, number][] {
  const counts: Record<string, number> = Object.create(null);
  for (const word of words) counts[word] = (counts[word] ?? 0) + 1;
  return Object.entries(counts);
}

export const ordinary = () => [
  [["a", "b", "a"]],
];

export const edge = () => [
  [["constructor", "__proto__", "constructor"]],
  [[]],
];
