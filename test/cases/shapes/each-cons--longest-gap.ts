// expect: each-cons | max
// why: the largest difference between neighbours
export function subject(heartbeats: number[]): number {
  let longestSilence = 0;
  for (let i = 1; i < heartbeats.length; ++i) {
    const silence = heartbeats[i] - heartbeats[i - 1];
    if (silence > longestSilence) longestSilence = silence;
  }
  return longestSilence;
}
export const ordinary = (): Parameters<typeof subject>[] => [
  [[0, 5, 30, 32]],
];
export const edge = (): Parameters<typeof subject>[] => [
  [[]],
  [[4]],
  [[9, 1]],
  [[1, NaN, 4]],
];
