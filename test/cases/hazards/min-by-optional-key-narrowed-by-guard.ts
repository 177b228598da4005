// expect: any
// why: the guard narrows an optional field that the key reads
interface Job { id: string; retry?: { at: number } }
export function subject(jobs: Job[]): [string, number] | null {
  let next: Job | null = null;
  let soonest = Infinity;
  for (const job of jobs) {
    if (!job.retry) continue;
    if (job.retry.at < soonest) {
      soonest = job.retry.at;
      next = job;
    }
  }
  return next && [next.id, soonest];
}

export const ordinary = () => [[[{ id: "a", retry: { at: 9 } }, { id: "b", retry: { at: 2 } }]]];

export const edge = () => [[[]], [[{ id: "a" }]]];
