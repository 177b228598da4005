// expect: any
// why: a new low skips the test for a new high
export function subject(depths) {
  let low = Infinity, high = -Infinity;
  for (const depth of depths) {
    if (depth < low) {
      low = depth;
      continue;
    }
    if (depth > high) high = depth;
  }
  return [low, high];
}

export const ordinary = () => [[[9, 4, 6]], [[3, 2, 1]]];

export const edge = () => [[[]]];
