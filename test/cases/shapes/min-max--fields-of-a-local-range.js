// expect: min-max
// why: the two ends are fields of a local object
export function subject(products) {
  const range = { min: Infinity, max: -Infinity };
  products.forEach((product) => {
    if (product.price < range.min) range.min = product.price;
    if (product.price > range.max) range.max = product.price;
  });
  return range;
}

export const ordinary = () => [[[{ price: 5 }, { price: 2 }, { price: 11 }]]];

export const edge = () => [[[]], [[{}, { price: 1 }]]];
