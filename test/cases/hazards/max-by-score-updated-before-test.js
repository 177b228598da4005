// expect: any
// why: the maximum is raised first, so the strict test never passes
export function subject(runs) {
  let best = null;
  let high = 0;
  for (const run of runs) {
    high = Math.max(high, run.points);
    if (run.points > high) best = run;
  }
  return best;
}

export const ordinary = () => [[[{ points: 2 }, { points: 7 }]]];

export const edge = () => [[[]]];
