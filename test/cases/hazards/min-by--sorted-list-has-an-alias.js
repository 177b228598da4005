// expect: not min-by
// why: the list was handed on before it was sorted
export function subject(jobs) {
  const open = jobs.filter((job) => job.cost > 0);
  const report = { open };
  const first = open.sort((a, b) => a.cost - b.cost)[0];
  return [first, report];
}
export const ordinary = () => [[[{ id: "a", cost: 4 }, { id: "b", cost: 9 }, { id: "c", cost: 2 }]]];
export const edge = () => [[[]], [[{ id: "a", cost: 1 }, { id: "b", cost: 1 }]], [[{ id: "a", cost: NaN }, { id: "b", cost: 1 }]]];
