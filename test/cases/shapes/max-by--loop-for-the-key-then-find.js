// expect: max-by
// why: the loop starts from 0, so no element with a lower key is found
export function subject(jobs) {
  let top = 0;
  for (const job of jobs) {
    if (job.cost > top) top = job.cost;
  }
  return jobs.find(({ cost }) => cost === top);
}
export const ordinary = () => [[[{ id: "a", cost: 4 }, { id: "b", cost: 9 }, { id: "c", cost: 2 }]], [[{ id: "a", cost: -1 }]], [[{ id: "a", cost: 0 }]]];
export const edge = () => [[[]], [[{ id: "a", cost: 1 }, { id: "b", cost: 1 }]], [[{ id: "a", cost: NaN }, { id: "b", cost: 1 }]]];
