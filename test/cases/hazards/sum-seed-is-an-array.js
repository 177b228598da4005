// expect: not sum
// why: adding to an array seed makes text
export function subject(digits) {
  return digits.reduce((code, digit) => code + digit, []);
}

export const ordinary = () => [[[1, 2, 3]]];

export const edge = () => [[[]]];
