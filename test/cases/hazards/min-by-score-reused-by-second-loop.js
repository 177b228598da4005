// expect: any
// why: a second loop continues from the first loop's score
export function subject(corners, edges) {
  let snap = null;
  let gap = Infinity;
  for (const corner of corners) {
    if (corner.gap < gap) {
      gap = corner.gap;
      snap = corner;
    }
  }
  for (const edge of edges) {
    if (edge.gap < gap) {
      gap = edge.gap;
      snap = edge;
    }
  }
  return snap;
}

export const ordinary = () => [[[{ gap: 5 }, { gap: 2 }], [{ gap: 3 }]], [[{ gap: 5 }], [{ gap: 3 }, { gap: 4 }]]];

export const edge = () => [[[], []]];
