// expect: any
// why: toFixed gives strings, which compare as text after the first
export function subject(ratios) {
  let best = 0;
  for (const ratio of ratios) {
    const shown = ratio.toFixed(1);
    if (shown > best) best = shown;
  }
  return best;
}

export const ordinary = () => [[[9.5, 10.2, 3]]];

export const edge = () => [[[]]];
