// expect: uniq
// why: a reduce collects the distinct values of one field
export function subject(products: { brand: string }[]): string[] {
  return products.reduce<string[]>((brands, { brand }) => (brands.includes(brand) ? brands : [...brands, brand]), []);
}
export const ordinary = (): Parameters<typeof subject>[] => [
  [[{ brand: "x" }, { brand: "y" }, { brand: "x" }]],
];
export const edge = (): Parameters<typeof subject>[] => [
  [[]],
];
