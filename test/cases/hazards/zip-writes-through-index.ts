// expect: any
// why: the first list is assigned by index
export function subject(totals: number[], extras: number[]): number[] {
  for (let i = 0; i < totals.length; i++) {
    totals[i] += extras[i];
  }
  return totals;
}

export const ordinary = () => [
  [[1, 2], [10, 20]],
];

export const edge = () => [
  [[1], [1, 2]],
  [[1, 2], [1]],
];
