// expect: min-by
// why: two sorts share the comparator, which goes with the second
export function subject(jobs) {
  const byCost = (a, b) => a.cost - b.cost;
  const cheapest = [...jobs].sort(byCost)[0];
  const dearest = [...jobs].sort(byCost).pop();
  return [cheapest, dearest];
}
export const ordinary = () => [[[{ id: "a", cost: 4 }, { id: "b", cost: 9 }, { id: "c", cost: 2 }]]];
export const edge = () => [[[]], [[{ id: "a", cost: 1 }, { id: "b", cost: 1 }]], [[{ id: "a", cost: NaN }, { id: "b", cost: 1 }]]];
