// expect: any
// why: only one side of the comparator subtracts the target
export function subject(sizes, wanted) {
  return sizes.slice().sort((a, b) => Math.abs(a - wanted) - Math.abs(b))[0];
}

export const ordinary = () => [[[10, 20, 30], 12], [[5, 40, 90], 100]];

export const edge = () => [[[], 1]];
