// expect: min-by
// why: a private list is filled, sorted in a statement of its own, and read once
export function subject(jobs) {
  const open = [];
  jobs.forEach((job) => {
    if (job.cost > 2) open.push(job, { ...job, cost: job.cost * 2 });
  });
  if (!open.length) return null;
  open.sort((a, b) => a.cost - b.cost);
  return open.shift();
}
export const ordinary = () => [[[{ id: "a", cost: 4 }, { id: "b", cost: 9 }, { id: "c", cost: 2 }]]];
export const edge = () => [[[]], [[{ id: "a", cost: 1 }, { id: "b", cost: 1 }]], [[{ id: "a", cost: NaN }, { id: "b", cost: 1 }]]];
