// expect: min
// why: the values are Dates, so the result must stay a Date
export function subject(tasks: { start: string }[]): Date {
  return tasks.map((task) => new Date(task.start)).reduce((a, b) => (b < a ? b : a));
}
export const ordinary = (): Parameters<typeof subject>[] => [
  [[{ start: "2022-03-01" }, { start: "2021-07-07" }, { start: "2023-01-01" }]],
];
export const edge = (): Parameters<typeof subject>[] => [
  [[]],
  [[{ start: "2020-01-01" }, { start: "2020-01-01" }]],
];
