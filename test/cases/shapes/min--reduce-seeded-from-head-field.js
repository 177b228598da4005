// expect: min
// why: a Math.min reduce whose seed is the first element's field
export function subject(variants) {
  if (!variants.length) return "sold out";
  const lowest = variants.reduce((low, { price }) => Math.min(low, price), variants[0].price);
  return `from ${lowest}`;
}

export const ordinary = () => [[[{ price: 9 }, { price: 4 }, { price: 6 }]]];

export const edge = () => [[[]], [[{ price: 1 }, {}]]];
