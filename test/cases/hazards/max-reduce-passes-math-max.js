// expect: any
// why: Math.max receives the index and the array too, and gives NaN
export function subject(sizes) {
  return sizes.reduce(Math.max, 0);
}

export const ordinary = () => [[[3, 9, 4]]];

export const edge = () => [[[]]];
