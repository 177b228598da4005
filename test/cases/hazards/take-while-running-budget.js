// expect: any
// why: the test reads a budget that the loop spends and returns
export function subject(costs, budget) {
  const bought = [];
  for (const cost of costs) {
    if (cost > budget) break;
    budget -= cost;
    bought.push(cost);
  }
  return { bought, budget };
}

export const ordinary = () => [
  [[5, 2, 9, 4, 7], 10],
];

export const edge = () => [
  [[], 1],
];
