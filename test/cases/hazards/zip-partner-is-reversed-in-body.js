// expect: any
// why: the body reorders the partner list as it goes
export function subject(jobs, workers) {
  const plan = [];
  for (let i = 0; i < jobs.length; i++) {
    plan.push(jobs[i] + workers[i]);
    workers.reverse();
  }
  return plan;
}

export const ordinary = () => [[["a", "b", "c", "d"], ["1", "2", "3", "4"]]];

export const edge = () => [[[], []]];
