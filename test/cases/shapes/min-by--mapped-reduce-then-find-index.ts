// expect: min-by
// why: the keys are mapped first, and the search gives the index
interface Job { id: string; cost: number }
export function subject(jobs: Job[]) {
  const least = jobs.map((job) => job.cost).reduce((a, b) => Math.min(a, b));
  return jobs.findIndex((job) => least === job.cost);
}
export const ordinary = (): Parameters<typeof subject>[] => [[[{ id: "a", cost: 4 }, { id: "b", cost: 9 }, { id: "c", cost: 2 }]]];
export const edge = (): Parameters<typeof subject>[] => [[[]], [[{ id: "a", cost: 1 }, { id: "b", cost: 1 }]], [[{ id: "a", cost: NaN }, { id: "b", cost: 1 }]]];
