// expect: any
// why: Math.max would lose the brand
type Cents = number & { readonly brand: "cents" };
export function subject(bids: Cents[], floor: Cents): Cents {
  let top = floor;
  for (const bid of bids) {
    if (bid > top) top = bid;
  }
  return top;
}

export const ordinary = () => [[[3, 9, 4], 5], [[1], 5]];

export const edge = () => [[[], 5]];
