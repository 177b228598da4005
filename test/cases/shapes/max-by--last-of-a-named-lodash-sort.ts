// expect: max-by
// why: the whole library is imported, and the sorted list has a name
import * as _ from "lodash-es";
interface Job { id: string; cost: number }
export function subject(jobs: Job[]) {
  const ranked = _.sortBy(jobs, ({ cost }) => cost);
  return ranked[ranked.length - 1];
}
export const ordinary = (): Parameters<typeof subject>[] => [[[{ id: "a", cost: 4 }, { id: "b", cost: 9 }, { id: "c", cost: 2 }]]];
export const edge = (): Parameters<typeof subject>[] => [[[]], [[{ id: "a", cost: 1 }, { id: "b", cost: 1 }]], [[{ id: "a", cost: NaN }, { id: "b", cost: 1 }]]];
