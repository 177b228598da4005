// expect: each-cons
// why: the previous element is carried in a variable rather than read by index
export function subject(beats) {
  const intervals = [];
  let previous = null;
  for (const beat of beats) {
    if (previous !== null) {
      intervals.push(beat.at - previous.at);
    }
    previous = beat;
  }
  return intervals;
}
export const ordinary = () => [
  [[{ at: 0 }, { at: 480 }, { at: 1010 }]],
];
export const edge = () => [
  [[]],
  [[{ at: 1 }]],
  [[{ at: 1 }, {}]],
];
