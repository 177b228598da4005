// expect: any
// why: a group exists even when all of its members are skipped
export function subject(tasks: { owner: string; done: boolean }[]) {
  const open: Record<string, { owner: string; done: boolean }[]> = {};
  for (const task of tasks) {
    if (!open[task.owner]) open[task.owner] = [];
    if (task.done) continue;
    open[task.owner].push(task);
  }
  return open;
}

export const ordinary = () => [[[{ owner: "a", done: true }, { owner: "b", done: false }]]];

export const edge = () => [[[]]];
