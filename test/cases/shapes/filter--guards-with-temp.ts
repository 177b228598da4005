// expect: filter
// why: two continues and a temporary decide what is kept
interface Entry { title: string; archived: boolean }
export function subject(entries: Entry[], query: string): Entry[] {
  const visible: Entry[] = [];
  const needle = query.toLowerCase();
  for (const entry of entries) {
    if (entry.archived) continue;
    const title = entry.title.toLowerCase();
    if (!title.includes(needle)) continue;
    visible.push(entry);
  }
  return visible;
}
export const ordinary = (): Parameters<typeof subject>[] => [
  [[{ title: "Plan", archived: false }, { title: "plant", archived: true }, { title: "x", archived: false }], "PL"],
];
export const edge = (): Parameters<typeof subject>[] => [
  [[], ""],
];
