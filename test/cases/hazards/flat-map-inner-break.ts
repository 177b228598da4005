// expect: any
// why: the inner loop stops at a marker in each list
export function subject(scripts: string[][]): string[] {
  const run: string[] = [];
  for (const script of scripts) {
    for (const line of script) {
      if (line === "exit") break;
      run.push(line);
    }
  }
  return run;
}

export const ordinary = () => [[[["a", "exit", "b"], ["c"]]]];

export const edge = () => [[[]]];
