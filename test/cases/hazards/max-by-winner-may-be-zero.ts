// expect: any
// why: the winning element may itself be falsy
export function subject(levels: number[], target: number): number | null {
  let farthest: number | null = null;
  let gap = -1;
  for (const level of levels) {
    const distance = Math.abs(level - target);
    if (distance > gap) {
      gap = distance;
      farthest = level;
    }
  }
  return farthest;
}

export const ordinary = () => [
  [[8, 0, 9], 10],
];

export const edge = () => [
  [[], 1],
  [[NaN], 1],
];
