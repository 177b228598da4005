// expect: not min-by
// why: each turn of the loop takes another element from the same list
export function subject(jobs) {
  const open = jobs.filter((job) => job.cost > 0);
  let order = "";
  while (order.length < 2) order += open.sort((a, b) => a.cost - b.cost).shift()?.id;
  return order;
}
export const ordinary = () => [[[{ id: "a", cost: 4 }, { id: "b", cost: 9 }, { id: "c", cost: 2 }]]];
export const edge = () => [[[]], [[{ id: "a", cost: 1 }, { id: "b", cost: 1 }]], [[{ id: "a", cost: NaN }, { id: "b", cost: 1 }]]];
