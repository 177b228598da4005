// expect: max-by
// why: a local record has its two fields overwritten in place
export function subject(samples) {
  const peak = { index: -1, amplitude: 0 };
  for (const [index, sample] of samples.entries()) {
    const amplitude = Math.abs(sample);
    if (amplitude > peak.amplitude) {
      peak.index = index;
      peak.amplitude = amplitude;
    }
  }
  return peak.index;
}
export const ordinary = () => [
  [[0.1, -0.9, 0.4]],
];
export const edge = () => [
  [[]],
  [[0, 0]],
  [[1, -1]],
  [[NaN, 1]],
];
