// expect: any
// why: adding the seed last rounds differently
export function subject(amounts: number[], opening: number): number {
  let balance = opening;
  for (const amount of amounts) balance += amount;
  return balance;
}

export const ordinary = () => [
  [[5, 2, 9, 4, 7], 10],
];

export const edge = () => [
  [[0.2, 0.3], 0.1],
  [[], -0],
];
