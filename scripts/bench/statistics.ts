/** By nearest rank, so the answer is always one of the samples. */
export function percentile(samples: number[], percent: number): number {
  const rank = Math.ceil((percent / 100) * samples.length);
  const sample = samples.toSorted((a, b) => a - b)[Math.max(rank, 1) - 1];
  if (sample === undefined) throw new Error("Nothing was measured.");
  return sample;
}

export function median(samples: number[]): number {
  return percentile(samples, 50);
}
