// expect: any
// why: going backwards with <= keeps the first of the list, but the seed loses a tie with it
type Offer = { name: string; shop: string };
export function subject(offers: Offer[], fallback: Offer): Offer {
  let best = fallback;
  for (let i = offers.length - 1; i >= 0; i--) {
    if (offers[i].name <= best.name) best = offers[i];
  }
  return best;
}
export const ordinary = () => [[[{ name: "b", shop: "x" }, { name: "a", shop: "y" }], { name: "c", shop: "z" }]];
export const edge = () => [[[{ name: "a", shop: "x" }], { name: "a", shop: "z" }]];
