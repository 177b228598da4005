// expect: min-max
// why: both ends are elements and both start as null
interface Run { name: string; ms: number }
export function subject(runs: Run[]) {
  let fastest: Run | null = null;
  let slowest: Run | null = null;
  for (const run of runs) {
    if (!fastest || run.ms < fastest.ms) fastest = run;
    if (!slowest || run.ms > slowest.ms) slowest = run;
  }
  return { fastest, slowest };
}
export const ordinary = (): Parameters<typeof subject>[] => [
  [[{ name: "a", ms: 30 }, { name: "b", ms: 4 }, { name: "c", ms: 90 }]],
];
export const edge = (): Parameters<typeof subject>[] => [
  [[]],
  [[{ name: "a", ms: 1 }, { name: "b", ms: 1 }]],
  [[{ name: "a", ms: NaN }, { name: "b", ms: 1 }]],
];
