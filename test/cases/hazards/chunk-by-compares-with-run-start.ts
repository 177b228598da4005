// expect: any
// why: an element is compared with the first of its run, not its neighbour
export function subject(times: number[]): number[][] {
  const runs: number[][] = [];
  for (const time of times) {
    const run = runs[runs.length - 1];
    if (run && time - run[0] < 3) run.push(time);
    else runs.push([time]);
  }
  return runs;
}

export const ordinary = () => [
  [[0, 2, 4, 6, 7]],
];

export const edge = () => [
  [[]],
];
