// expect: min-by
// why: the list is split into a head that seeds and a rest that is scanned
interface Job { id: string; priority?: number }
export function subject(queue: Job[]): Job {
  const [first, ...others] = queue;
  let next = first;
  for (const job of others) {
    if ((job.priority ?? 100) < (next.priority ?? 100)) next = job;
  }
  return next;
}
export const ordinary = (): Parameters<typeof subject>[] => [
  [[{ id: "a", priority: 5 }, { id: "b", priority: 0 }, { id: "c", priority: 3 }]],
];
export const edge = (): Parameters<typeof subject>[] => [
  [[]],
  [[{ id: "a" }, { id: "b" }]],
  [[{ id: "a" }, { id: "b", priority: 2 }]],
];
