// expect: any
// why: the running minimum is read in each round
export function subject(prices: number[]): number {
  let low = Infinity;
  let profit = 0;
  for (const price of prices) {
    low = Math.min(low, price);
    profit = Math.max(profit, price - low);
  }
  return profit;
}

export const ordinary = () => [
  [[9, 3, 5, 1]],
];

export const edge = () => [
  [[]],
];
