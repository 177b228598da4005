// expect: any
// why: the bound is the longer length
export function subject(a: number[], b: number[]): number {
  for (let i = 0; i < Math.max(a.length, b.length); i++) {
    const difference = (a[i] || 0) - (b[i] || 0);
    if (difference !== 0) return difference;
  }
  return 0;
}

export const ordinary = () => [
  [[1, 2], [1, 2, 3]],
  [[1, 2, 3], [1, 2]],
];

export const edge = () => [
  [[], []],
];
