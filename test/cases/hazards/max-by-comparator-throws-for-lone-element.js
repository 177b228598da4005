// expect: none
// why: a lone element is never compared, so its key, which throws on a fraction, was never worked out
export function subject(amounts) {
  const order = (a, b) => Number(BigInt(a)) - Number(BigInt(b));
  let best = null;
  for (const amount of amounts) {
    if (best === null || order(amount, best) > 0) best = amount;
  }
  return best;
}
export const ordinary = () => [[[1.5]], [[1, 3, 2]]];
