// expect: max
// why: both bounds are positions in the list
interface Row { id: string; v: number; w: number }
export function subject(levels: number[], from: number, to: number) {
  let peak = levels[from];
  for (let i = from; i <= to; i++) peak = Math.max(peak, levels[i]);
  return peak;
}
export const ordinary = (): Parameters<typeof subject>[] => [[[9, 1, 5, 3, 8], 1, 3]];
export const edge = (): Parameters<typeof subject>[] => [[[1], 0, 4], [[1, 2], 1, 0]];
