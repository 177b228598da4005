// expect: not min-by
// why: the search compares another key with the extreme
export function subject(jobs) {
  const least = jobs.reduce((low, job) => Math.min(low, job.cost), Infinity);
  return jobs.find((job) => job.cost / 2 === least);
}
export const ordinary = () => [[[{ id: "a", cost: 4 }, { id: "b", cost: 9 }, { id: "c", cost: 2 }]]];
export const edge = () => [[[]], [[{ id: "a", cost: 1 }, { id: "b", cost: 1 }]], [[{ id: "a", cost: NaN }, { id: "b", cost: 1 }]]];
