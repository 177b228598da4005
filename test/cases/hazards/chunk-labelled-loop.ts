// expect: any
// why: an inner loop continues the batch loop by its label
export function subject(values: number[]): number[] {
  const kept: number[] = [];
  batches: for (let i = 0; i < values.length; i += 2) {
    const batch = values.slice(i, i + 2);
    for (const value of batch) {
      if (value > 8) continue batches;
      kept.push(value);
    }
  }
  return kept;
}

export const ordinary = () => [
  [[5, 2, 9, 4, 7]],
];

export const edge = () => [
  [[]],
];
