// expect: min-by
// why: the minimum is computed first and its owner is searched for afterwards
export function subject(plans: { id: string; price: number }[]) {
  const lowestPrice = Math.min(...plans.map((plan) => plan.price));
  const cheapest = plans.find((plan) => plan.price === lowestPrice);
  return cheapest?.id ?? "free";
}
export const ordinary = (): Parameters<typeof subject>[] => [
  [[{ id: "pro", price: 20 }, { id: "solo", price: 5 }, { id: "team", price: 50 }]],
];
export const edge = (): Parameters<typeof subject>[] => [
  [[]],
  [[{ id: "a", price: 1 }, { id: "b", price: 1 }]],
  [[{ id: "a", price: NaN }, { id: "b", price: 1 }]],
];
