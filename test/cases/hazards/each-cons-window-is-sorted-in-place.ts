// expect: any
// why: each window is a mutable copy that is sorted; the source is readonly
export function subject(samples: readonly number[]): number[] {
  const medians: number[] = [];
  for (let i = 0; i + 3 <= samples.length; i++) {
    const window = samples.slice(i, i + 3);
    window.sort((a, b) => a - b);
    medians.push(window[1]);
  }
  return medians;
}

export const ordinary = () => [[[9, 1, 5, 3, 8]]];

export const edge = () => [[[]], [[1, 2]]];
