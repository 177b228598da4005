// expect: max-by
// why: the comparator is declared below, with a type parameter of its own
interface Job { id: string; cost: number }
export function subject(jobs: Job[]) {
  return jobs.toSorted(dearestFirst).at(0);
}
function dearestFirst<T extends { cost: number }>(a: T, b: T): number {
  return b.cost - a.cost;
}
export const ordinary = (): Parameters<typeof subject>[] => [[[{ id: "a", cost: 4 }, { id: "b", cost: 9 }, { id: "c", cost: 2 }]]];
export const edge = (): Parameters<typeof subject>[] => [[[]], [[{ id: "a", cost: 1 }, { id: "b", cost: 1 }]], [[{ id: "a", cost: NaN }, { id: "b", cost: 1 }]]];
