// expect: zip | max
// why: the greatest difference between two series
export function subject(planned: number[], actual: number[]): number {
  let worst = 0;
  for (let week = 0; week < planned.length; week++) {
    const slip = Math.abs(actual[week] - planned[week]);
    if (slip > worst) worst = slip;
  }
  return worst;
}

export const ordinary = () => [[[1, 5, 9], [2, 9, 7]]];

export const edge = () => [[[], []], [[1, 2], [5]]];
