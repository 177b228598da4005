// expect: min-max | min | max
// why: the least start and the greatest end of a set of clips
export function subject(clips) {
  let from = Infinity;
  let to = 0;
  clips.forEach((clip) => {
    from = Math.min(from, clip.start);
    to = Math.max(to, clip.start + clip.duration);
  });
  return to - from;
}
export const ordinary = () => [
  [[{ start: 5, duration: 20 }, { start: 2, duration: 4 }, { start: 9, duration: 3 }]],
];
export const edge = () => [
  [[]],
  [[{ start: 1 }]],
];
