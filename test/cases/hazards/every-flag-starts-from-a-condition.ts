// expect: any
// why: the flag may already be false
export function subject(values: number[], signed: boolean): boolean {
  let valid = signed;
  for (const value of values) {
    if (value < 0) {
      valid = false;
      break;
    }
  }
  return valid;
}

export const ordinary = () => [
  [[5, 2, 9, 4, 7], false],
  [[5, 2, 9, 4, 7], true],
  [[-1], true],
];

export const edge = () => [
  [[], false],
];
