// expect: find-index
// why: counts down to the last cue that has started
export function subject(cues: { start: number }[], time: number): number {
  let active = -1;
  for (let i = cues.length - 1; i >= 0; i--) {
    if (cues[i].start <= time) {
      active = i;
      break;
    }
  }
  return active;
}
export const ordinary = (): Parameters<typeof subject>[] => [
  [[{ start: 0 }, { start: 5 }, { start: 9 }], 6],
];
export const edge = (): Parameters<typeof subject>[] => [
  [[], 1],
  [[{ start: 5 }], 1],
];
