// expect: group-by
// why: has, set and a non-null get on a typed Map
interface Problem { file: string; line: number }
export function subject(problems: Problem[]): Map<string, Problem[]> {
  const byFile = new Map<string, Problem[]>();
  for (const problem of problems) {
    if (!byFile.has(problem.file)) {
      byFile.set(problem.file, []);
    }
    byFile.get(problem.file)!.push(problem);
  }
  return byFile;
}
export const ordinary = (): Parameters<typeof subject>[] => [
  [[{ file: "a", line: 1 }, { file: "b", line: 2 }, { file: "a", line: 3 }]],
];
export const edge = (): Parameters<typeof subject>[] => [
  [[]],
];
