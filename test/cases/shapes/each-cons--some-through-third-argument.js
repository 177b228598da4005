// expect: each-cons
// why: a chained some reads the previous element through its array argument
export function subject(frames) {
  return frames.map((frame) => frame.seq).some((seq, i, all) => i > 0 && seq !== all[i - 1] + 1);
}

export const ordinary = () => [[[{ seq: 1 }, { seq: 2 }, { seq: 4 }]], [[{ seq: 7 }, { seq: 8 }]]];

export const edge = () => [[[]]];
