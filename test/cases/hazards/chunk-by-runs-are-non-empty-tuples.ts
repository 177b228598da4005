// expect: any
// why: each run is typed as a non-empty tuple
type Run = [string, ...string[]];
export function subject(words: string[]): Run[] {
  const runs: Run[] = [];
  for (const word of words) {
    const run = runs.at(-1);
    if (run && run[0].length === word.length) run.push(word);
    else runs.push([word]);
  }
  return runs;
}

export const ordinary = () => [[["a", "b", "cc", "d"]]];

export const edge = () => [[[]]];
