// expect: not min-by, max-by
// why: the distance is measured from the holder so far
export function subject(stops) {
  let best = stops[0];
  let bestGap = Infinity;
  for (const stop of stops.slice(1)) {
    const gap = Math.abs(stop.n - best.n);
    if (gap < bestGap) {
      bestGap = gap;
      best = stop;
    }
  }
  return best;
}

export const ordinary = () => [
  [[{ id: "a", n: 5 }, { id: "b", n: 2 }, { id: "c", n: 9 }, { id: "d", n: 4 }]],
];

export const edge = () => [
  [[{ id: "a", n: 1 }]],
];
