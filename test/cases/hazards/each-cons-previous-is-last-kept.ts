// expect: not each-cons
// why: `previous` moves only when an element is kept
export function subject(times: number[]): number[] {
  const kept: number[] = [];
  let previous = times[0];
  for (let i = 1; i < times.length; i++) {
    if (times[i] - previous < 3) continue;
    kept.push(times[i]);
    previous = times[i];
  }
  return kept;
}

export const ordinary = () => [
  [[0, 2, 4, 6, 8]],
];

export const edge = () => [
  [[]],
];
