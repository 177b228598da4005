// expect: each-cons | count
// why: a reduce counts the neighbouring pairs that change sign
export function subject(signal) {
  return signal.reduce((crossings, sample, i) => {
    if (i > 0 && sample * signal[i - 1] < 0) return crossings + 1;
    return crossings;
  }, 0);
}
export const ordinary = () => [
  [[1, -2, -1, 4, 5]],
];
export const edge = () => [
  [[]],
  [[1]],
  [[1, NaN, -1]],
];
