// expect: each-cons
// why: returns from inside the pair that brackets a value
interface Keyframe { t: number; value: number }
export function subject(frames: Keyframe[], t: number): number | undefined {
  for (let i = 0; i + 1 < frames.length; i++) {
    const a = frames[i];
    const b = frames[i + 1];
    if (t >= a.t && t <= b.t) {
      const ratio = (t - a.t) / (b.t - a.t);
      return a.value + ratio * (b.value - a.value);
    }
  }
  return undefined;
}
export const ordinary = (): Parameters<typeof subject>[] => [
  [[{ t: 0, value: 0 }, { t: 2, value: 10 }, { t: 4, value: 0 }], 3],
];
export const edge = (): Parameters<typeof subject>[] => [
  [[], 1],
  [[{ t: 0, value: 1 }], 0],
  [[{ t: 0, value: 1 }, { t: 0, value: 2 }], 0],
];
