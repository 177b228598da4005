// expect: chunk-by
// why: the count steps first, and the end has a test of its own
export function subject(ids: number[]) {
  const runs: { id: number; count: number }[] = [];
  let count = 0;
  ids.forEach((id, i) => {
    count++;
    if (i === ids.length - 1 || id !== ids[i + 1]) {
      runs.push({ id, count });
      count = 0;
    }
  });
  return runs;
}
export const ordinary = (): Parameters<typeof subject>[] => [[[1, 1, 2, 3, 3, 3, 1]], [[4]]];
export const edge = (): Parameters<typeof subject>[] => [[[]], [[0, -0, NaN, NaN]]];
