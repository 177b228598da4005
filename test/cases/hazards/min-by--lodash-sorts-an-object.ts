// expect: not min-by
// why: sortBy takes the values of an object, which minBy does not
import { sortBy } from "lodash-es";
interface Job { id: string; cost: number }
export function subject(jobs: Record<string, Job>) {
  return sortBy(jobs, (job) => job.cost)[0];
}
export const ordinary = (): Parameters<typeof subject>[] => [[{ a: { id: "a", cost: 2 }, b: { id: "b", cost: 1 } }]];
export const edge = (): Parameters<typeof subject>[] => [[{}]];
