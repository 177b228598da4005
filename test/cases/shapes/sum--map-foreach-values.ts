// expect: sum
// why: Map.forEach adds a price looked up by key
export function subject(cart: Map<string, number>, prices: Record<string, number>): number {
  let subtotal = 0;
  cart.forEach((quantity, sku) => {
    subtotal += quantity * prices[sku];
  });
  return subtotal;
}

export const ordinary = () => [[new Map([["a", 2], ["b", 1]]), { a: 3, b: 10 }]];

export const edge = () => [[new Map(), {}], [new Map([["a", 2]]), {}]];
