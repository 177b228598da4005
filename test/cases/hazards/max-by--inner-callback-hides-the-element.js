// expect: any
// why: the parameter of the inner callback has the name that the element would get
export function subject(jobs) {
  let best;
  let most = -1;
  for (const job of jobs) {
    const own = job.cost;
    const cheaper = jobs.filter((job) => job.cost < own).length;
    if (cheaper > most) {
      most = cheaper;
      best = job;
    }
  }
  return best;
}
export const ordinary = () => [[[{ id: "a", cost: 4 }, { id: "b", cost: 9 }, { id: "c", cost: 2 }]]];
export const edge = () => [[[]], [[{ id: "a", cost: 1 }, { id: "b", cost: 1 }]], [[{ id: "a", cost: NaN }, { id: "b", cost: 1 }]]];
