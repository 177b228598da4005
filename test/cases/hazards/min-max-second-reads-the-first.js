// expect: any
// why: the upper end is measured from the running lower end
export function subject(prices) {
  let low = Infinity;
  let high = -Infinity;
  for (const price of prices) {
    low = Math.min(low, price);
    high = Math.max(low, price);
  }
  return [low, high];
}

export const ordinary = () => [[[3, 9, 5]]];

export const edge = () => [[[]]];
