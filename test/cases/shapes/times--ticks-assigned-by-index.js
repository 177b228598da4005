// expect: times
// why: an empty array is filled by index up to a configured count
export function subject(axis) {
  var ticks = [];
  for (var t = 0; t < axis.count; t += 1) ticks[t] = axis.start + t * axis.step;
  return ticks;
}

export const ordinary = () => [[{ count: 4, start: 10, step: 5 }]];

export const edge = () => [[{ count: 0 }], [{ count: 1.5, start: 0, step: 1 }], [{}]];
