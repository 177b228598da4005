// expect: any
// why: the seed reads xs[0], which throws for a Set, though the loop itself would take one
export function subject(xs) {
  let best = xs[0];
  let top = xs[0].v;
  for (const x of xs) {
    if (!x.ok) break;
    if (top < x.v) {
      top = x.v;
      best = x;
    }
  }
  return best;
}
export const ordinary = () => [[[{ v: 1, ok: true }, { v: 3, ok: true }, { v: 9, ok: false }]]];
export const edge = () => [[new Set([{ v: 1, ok: false }])], [[]]];
