// expect: max-by
// why: a Map counts, and a temporary holds the new count
interface Row { id: string; v: number; w: number }
export function subject(words: string[]) {
  const seen = new Map<string, number>();
  let mode = "";
  let most = 0;
  for (const word of words) {
    const times = (seen.get(word) ?? 0) + 1;
    seen.set(word, times);
    if (times > most) {
      most = times;
      mode = word;
    }
  }
  return { mode, most };
}
export const ordinary = (): Parameters<typeof subject>[] => [[["a", "b", "b"]]];
export const edge = (): Parameters<typeof subject>[] => [[[]], [["a", "b", "b", "a"]]];
