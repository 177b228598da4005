// expect: max
// why: the bound reads an alias of the list that the body indexes
export function subject(clip) {
  const tracks = clip.tracks;
  let duration = 0;
  for (let i = 0, n = tracks.length; i !== n; ++i) {
    duration = Math.max(duration, clip.tracks[i].end);
  }
  return duration;
}
export const ordinary = () => [[{ tracks: [{ end: 2 }, { end: 7 }, { end: 3 }] }]];
export const edge = () => [[{ tracks: [] }]];
