// expect: count
// why: a while counts down and adds one by plain assignment
export function subject(jobs) {
  let active = 0;
  let i = jobs.length;
  while (i--) {
    if (jobs[i].state === "running" || jobs[i].state === "queued") active = active + 1;
  }
  return active;
}

export const ordinary = () => [[[{ state: "running" }, { state: "done" }, { state: "queued" }]]];

export const edge = () => [[[]]];
