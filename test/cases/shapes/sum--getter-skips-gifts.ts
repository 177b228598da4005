// expect: sum
// why: a getter adds destructured products and skips some lines
interface Item { price: number; quantity: number; gift: boolean }
class Cart {
  items: Item[] = [];
  get subtotal(): number {
    let cents = 0;
    for (const { price, quantity, gift } of this.items) {
      if (gift) continue; // gifts are free
      cents += price * quantity;
    }
    return cents;
  }
}
export function subject(items: Item[]) {
  const cart = new Cart();
  cart.items = items;
  return cart.subtotal;
}
export const ordinary = (): Parameters<typeof subject>[] => [
  [[{ price: 250, quantity: 2, gift: false }, { price: 99, quantity: 1, gift: true }]],
];
export const edge = (): Parameters<typeof subject>[] => [
  [[]],
  [[{ price: NaN, quantity: 1, gift: false }]],
];
