// expect: not min-by
// why: the comparator reads a name that means something else at the sort
const target = 9;
const byGap = (a, b) => Math.abs(a.cost - target) - Math.abs(b.cost - target);
export function subject(jobs, target = 0) {
  return [[...jobs].sort(byGap)[0], target];
}
export const ordinary = () => [[[{ id: "a", cost: 4 }, { id: "b", cost: 9 }, { id: "c", cost: 2 }]]];
export const edge = () => [[[]], [[{ id: "a", cost: 1 }, { id: "b", cost: 1 }]], [[{ id: "a", cost: NaN }, { id: "b", cost: 1 }]]];
