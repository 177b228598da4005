// expect: min-by
// why: what is stored is a temporary that the key is computed from
interface Span { lo: number; hi: number }
export function subject(spans: Span[], time: number): number {
  let target = time;
  let shortest = Infinity;
  for (const span of spans) {
    const clamped = Math.min(span.hi, Math.max(span.lo, time));
    const jump = Math.abs(clamped - time);
    if (jump < shortest) {
      shortest = jump;
      target = clamped;
    }
  }
  return target;
}

export const ordinary = () => [[[{ lo: 0, hi: 5 }, { lo: 12, hi: 20 }], 10]];

export const edge = () => [[[], 3], [[{ lo: 0, hi: 5 }, { lo: 7, hi: 9 }], 6]];
