// expect: not some
// why: each match flips the flag
export function subject(crossings, x) {
  let inside = false;
  for (const crossing of crossings) {
    if (crossing < x) inside = !inside;
  }
  return inside;
}

export const ordinary = () => [[[1, 3, 8], 5], [[1, 8], 5]];

export const edge = () => [[[], 1]];
