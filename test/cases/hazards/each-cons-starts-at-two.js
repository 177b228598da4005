// expect: any
// why: the first pair is skipped on purpose
export function subject(frames) {
  const deltas = [];
  for (let i = 2; i < frames.length; i++) deltas.push(frames[i] - frames[i - 1]);
  return deltas;
}

export const ordinary = () => [[[0, 90, 106, 123]]];

export const edge = () => [[[]], [[1, 2]]];
