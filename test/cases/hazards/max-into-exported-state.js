// expect: any
// why: module state keeps the maximum between calls
let peak = 0;

function record(samples) {
  for (const sample of samples) if (sample > peak) peak = sample;
}

export function subject(first, second) {
  record(first);
  record(second);
  return peak;
}

export const ordinary = () => [
  [[5, 2, 9, 4, 7], [1]],
];

export const edge = () => [
  [[], []],
];
