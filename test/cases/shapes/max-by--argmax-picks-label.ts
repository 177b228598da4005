// expect: max-by
// why: value and index are seeded from element zero, and the index picks a label
const LABELS = ["sad", "neutral", "happy"];
export function subject(logits: number[]): string {
  let top = logits[0];
  let topIndex = 0;
  for (let i = 1; i < logits.length; i++) {
    if (logits[i] > top) {
      topIndex = i;
      top = logits[i];
    }
  }
  return LABELS[topIndex];
}

export const ordinary = () => [[[-1, 0.2, 3]], [[4, 1, 2]]];

export const edge = () => [[[]], [[1, 1]], [[NaN, 2]]];
