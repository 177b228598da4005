// expect: any
// why: pairs are unpacked, so the source may well be a Map
export function subject(prices) {
  const cheap = new Map();
  for (const [name, price] of prices) {
    if (price < 5) cheap.set(name, price);
  }
  return cheap;
}
export const ordinary = () => [[new Map([["a", 1], ["b", 9]])]];
export const edge = () => [[[]]];
