// expect: any
// why: equal keys are settled by a second field
type Job = { rank: number; age: number };

export function subject(jobs: Job[]): Job {
  let next = jobs[0];
  for (const job of jobs) {
    if (job.rank < next.rank || (job.rank === next.rank && job.age > next.age)) next = job;
  }
  return next;
}

export const ordinary = () => [
  [[{ rank: 1, age: 2 }, { rank: 1, age: 8 }, { rank: 2, age: 9 }]],
];

export const edge = () => [
  [[]],
];
