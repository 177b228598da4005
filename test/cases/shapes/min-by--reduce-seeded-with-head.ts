// expect: min-by
// why: a length check precedes a reduce seeded with element zero; the keys are ISO date strings
interface Commit { sha: string; date: string }
export function subject(commits: Commit[]): Commit | null {
  if (!commits.length) return null;
  return commits.reduce((earliest, commit) => (commit.date < earliest.date ? commit : earliest), commits[0]);
}
export const ordinary = (): Parameters<typeof subject>[] => [
  [[{ sha: "a", date: "2022-04-01" }, { sha: "b", date: "2021-01-05" }, { sha: "c", date: "2023-01-01" }]],
];
export const edge = (): Parameters<typeof subject>[] => [
  [[]],
  [[{ sha: "a", date: "2020" }, { sha: "b", date: "2020" }]],
];
