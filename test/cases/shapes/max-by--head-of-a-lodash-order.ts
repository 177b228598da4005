// expect: max-by
// why: the key is a property name, and head takes the end
import { head, orderBy, uniq } from "lodash-es";
interface Job { id: string; cost: number }
export function subject(jobs: Job[]) {
  return head(orderBy(uniq(jobs), ["cost"], ["desc"]));
}
export const ordinary = (): Parameters<typeof subject>[] => [[[{ id: "a", cost: 4 }, { id: "b", cost: 9 }, { id: "c", cost: 2 }]]];
export const edge = (): Parameters<typeof subject>[] => [[[]], [[{ id: "a", cost: 1 }, { id: "b", cost: 1 }]], [[{ id: "a", cost: NaN }, { id: "b", cost: 1 }]]];
