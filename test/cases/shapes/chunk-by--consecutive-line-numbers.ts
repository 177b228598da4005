// expect: chunk-by
// why: a run continues while each number is one more than the one before
export function subject(lines: number[]): string {
  const runs: number[][] = [];
  for (let i = 0; i < lines.length; i++) {
    if (i > 0 && lines[i] === lines[i - 1] + 1) {
      runs[runs.length - 1].push(lines[i]);
    } else {
      runs.push([lines[i]]);
    }
  }
  return runs.map((run) => `${run[0]}+${run.length}`).join(",");
}
export const ordinary = (): Parameters<typeof subject>[] => [
  [[1, 2, 3, 7, 9, 10]],
];
export const edge = (): Parameters<typeof subject>[] => [
  [[]],
  [[4, 4]],
];
