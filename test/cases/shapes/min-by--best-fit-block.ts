// expect: min-by
// why: the smallest block that is large enough, with null-or-smaller in a nested if
interface Block { offset: number; size: number }
export function subject(free: Block[], bytes: number): number {
  let fit: Block | null = null;
  for (let i = 0; i < free.length; ++i) {
    const block = free[i];
    if (block.size >= bytes) {
      if (fit === null || block.size < fit.size) {
        fit = block;
      }
    }
  }
  return fit === null ? -1 : fit.offset;
}

export const ordinary = () => [[[{ offset: 0, size: 64 }, { offset: 64, size: 8 }, { offset: 72, size: 32 }], 16]];

export const edge = () => [[[], 1], [[{ offset: 0, size: 8 }, { offset: 8, size: 8 }], 8]];
