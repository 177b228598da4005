// expect: max-by
// why: the holder's key is read with optional chaining and a sentinel default
interface Coupon { code: string; saving: number }
export function subject(coupons: Coupon[]): Coupon | null {
  let best: Coupon | null = null;
  for (const coupon of coupons) {
    if (coupon.saving > (best?.saving ?? -Infinity)) best = coupon;
  }
  return best;
}

export const ordinary = () => [[[{ code: "a", saving: 2 }, { code: "b", saving: 7 }, { code: "c", saving: 3 }]]];

export const edge = () => [[[]], [[{ code: "a", saving: NaN }]]];
