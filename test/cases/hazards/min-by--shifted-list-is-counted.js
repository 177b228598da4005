// expect: not min-by
// why: shift shortens the list, whose length is read later
export function subject(jobs) {
  const open = jobs.filter((job) => job.cost > 0);
  if (open.length === 0) return [];
  const first = open.sort((a, b) => a.cost - b.cost).shift();
  return [first, open.length];
}
export const ordinary = () => [[[{ id: "a", cost: 4 }, { id: "b", cost: 9 }, { id: "c", cost: 2 }]]];
export const edge = () => [[[]], [[{ id: "a", cost: 1 }, { id: "b", cost: 1 }]], [[{ id: "a", cost: NaN }, { id: "b", cost: 1 }]]];
