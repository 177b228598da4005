// expect: min-max
// why: Math.min and Math.max of one temporary, after a guard
export function subject(tasks: { due?: number }[]): [number, number] {
  let first = Infinity, last = -Infinity;
  for (const task of tasks) {
    const due = task.due;
    if (due === undefined) continue;
    first = Math.min(first, due);
    last = Math.max(last, due);
  }
  return [first, last];
}

export const ordinary = () => [[[{ due: 4 }, { due: 1 }, { due: 9 }]]];

export const edge = () => [[[]], [[{}, { due: NaN }]]];
