// expect: not max, max-by
// why: the candidate is built from the running value
export function subject(arrivals: number[]): number {
  let freeAt = 0;
  for (const arrival of arrivals) freeAt = Math.max(freeAt + 3, arrival);
  return freeAt;
}

export const ordinary = () => [
  [[5, 2, 9, 4, 7]],
];

export const edge = () => [
  [[]],
];
