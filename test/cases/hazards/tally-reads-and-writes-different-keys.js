// expect: any
// why: the count is read under the raw word and written under the lowered one
export function subject(words) {
  const counts = new Map();
  for (const word of words) counts.set(word.toLowerCase(), (counts.get(word) ?? 0) + 1);
  return counts;
}

export const ordinary = () => [[["go", "go", "Go"]]];

export const edge = () => [[[]]];
