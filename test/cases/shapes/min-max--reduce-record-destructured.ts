// expect: min-max
// why: a reduce rebuilds a destructured min and max record
export function subject(products: { price: number }[]): { min: number; max: number } {
  return products.reduce(
    ({ min, max }, { price }) => ({ min: Math.min(min, price), max: Math.max(max, price) }),
    { min: Infinity, max: -Infinity },
  );
}
export const ordinary = (): Parameters<typeof subject>[] => [
  [[{ price: 12 }, { price: 3 }, { price: 40 }]],
];
export const edge = (): Parameters<typeof subject>[] => [
  [[]],
  [[{ price: NaN }, { price: 3 }]],
];
