// expect: any
// why: -1 marks "none yet" and is not a candidate
export function subject(waits: number[]): number {
  let shortest = -1;
  for (const wait of waits) {
    if (shortest === -1 || wait < shortest) shortest = wait;
  }
  return shortest;
}

export const ordinary = () => [
  [[5, 2, 9, 4, 7]],
];

export const edge = () => [
  [[]],
  [[3, -1, 8]],
  [[3, NaN]],
];
