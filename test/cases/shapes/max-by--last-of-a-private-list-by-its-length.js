// expect: max-by
// why: the index of the last element comes from the length of the list that is sorted
export function subject(jobs) {
  const open = jobs.filter((job) => job.cost > 0);
  return open.sort((a, b) => a.cost - b.cost)[open.length - 1];
}
export const ordinary = () => [[[{ id: "a", cost: 4 }, { id: "b", cost: 9 }, { id: "c", cost: 2 }]]];
export const edge = () => [[[]], [[{ id: "a", cost: 1 }, { id: "b", cost: 1 }]], [[{ id: "a", cost: NaN }, { id: "b", cost: 1 }]]];
