// expect: max-by
// why: the length of the sorted list does not show its order
interface Job { id: string; cost: number }
export function subject(jobs: Job[]) {
  const dear = jobs.filter((job) => job.cost > 2);
  dear.sort((a, b) => b.cost - a.cost);
  return dear.length > 0 ? dear[0].id : "none";
}
export const ordinary = (): Parameters<typeof subject>[] => [[[{ id: "a", cost: 4 }, { id: "b", cost: 9 }, { id: "c", cost: 2 }]]];
export const edge = (): Parameters<typeof subject>[] => [[[]], [[{ id: "a", cost: 1 }, { id: "b", cost: 1 }]], [[{ id: "a", cost: NaN }, { id: "b", cost: 1 }]]];
