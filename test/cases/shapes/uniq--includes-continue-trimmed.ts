// expect: uniq
// why: a normalised value is skipped when the result already includes it
export function subject(raw: string[]): string[] {
  const tags: string[] = [];
  for (const entry of raw) {
    const tag = entry.trim().toLowerCase();
    if (tags.includes(tag)) continue;
    tags.push(tag);
  }
  return tags;
}

export const ordinary = () => [[["A ", "b", " a"]]];

export const edge = () => [[[]]];
