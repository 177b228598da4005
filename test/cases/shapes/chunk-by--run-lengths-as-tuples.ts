// expect: chunk-by
// why: each run becomes a tuple
export function subject(words: string[]) {
  const runs: [string, number][] = [];
  let count = 1;
  for (let i = 0; i < words.length; i++) {
    if (words[i] !== words[i + 1]) {
      runs.push([words[i], count]);
      count = 1;
    } else count++;
  }
  return runs;
}
export const ordinary = (): Parameters<typeof subject>[] => [[["a", "a", "b"]]];
export const edge = (): Parameters<typeof subject>[] => [[[]]];
