// expect: any
// why: a null seed is read as 0 by the comparison
export function subject(temperatures) {
  let frost = null;
  for (const degrees of temperatures) {
    if (degrees < frost) frost = degrees;
  }
  return frost;
}

export const ordinary = () => [[[4, 9]], [[4, -2, -7]]];

export const edge = () => [[[]]];
