// expect: any
// why: the iterator can be walked only once
export function subject(prices: Map<string, number>) {
  const values = prices.values();
  let low = Infinity;
  let high = -Infinity;
  for (const value of values) {
    if (value < low) low = value;
    if (value > high) high = value;
  }
  return { low, high };
}

export const ordinary = () => [
  [new Map([["a", 4], ["b", 1], ["c", 8]])],
];

export const edge = () => [
  [new Map()],
];
