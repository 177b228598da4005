// expect: any
// why: the source never ends, so it cannot be spread
function* powers() {
  for (let n = 1, i = 0; ; n *= 2) {
    if (++i > 2000) throw new RangeError("runaway");
    yield n;
  }
}

export function subject(limit) {
  const out = [];
  for (const power of powers()) {
    if (power > limit) break;
    out.push(power);
  }
  return out;
}

export const ordinary = () => [
  [20],
];

export const edge = () => [
  [0],
];
