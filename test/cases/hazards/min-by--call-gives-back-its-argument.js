// expect: not min-by
// why: the function gives the list that it was given, so the sort shows
const checked = (list) => list;
export function subject(jobs) {
  const open = checked(jobs);
  return open.sort((a, b) => a.cost - b.cost)[0];
}
export const ordinary = () => [[[{ id: "a", cost: 4 }, { id: "b", cost: 9 }, { id: "c", cost: 2 }]]];
export const edge = () => [[[]], [[{ id: "a", cost: 1 }, { id: "b", cost: 1 }]], [[{ id: "a", cost: NaN }, { id: "b", cost: 1 }]]];
