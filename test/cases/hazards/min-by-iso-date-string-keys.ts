// expect: any
// why: the keys are declared as strings, which some libraries do not order
interface Task { id: number; due: string }

export function subject(tasks: Task[]): Task {
  return tasks.reduce((soonest, task) => (task.due < soonest.due ? task : soonest));
}

export const ordinary = () => [
  [[{ id: 1, due: "2024-05-01" }, { id: 2, due: "2023-01-09" }, { id: 3, due: "2025-01-01" }]],
];

export const edge = () => [
  [[]],
];
