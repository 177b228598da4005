// expect: each-cons
// why: the loop reads a sorted copy
export function subject(ids: number[]) {
  const sorted = [...ids].sort((a, b) => a - b);
  const gaps: number[] = [];
  for (let i = 1; i < ids.length; i++) gaps.push(sorted[i] - sorted[i - 1]);
  return gaps;
}
export const ordinary = (): Parameters<typeof subject>[] => [[[1, 1, 2, 3, 3, 3, 1]], [[4]]];
export const edge = (): Parameters<typeof subject>[] => [[[]], [[1]]];
