// expect: chunk-by
// why: the result starts with a run of the first element
export function subject(ids: number[]) {
  if (ids.length === 0) return [];
  const runs = [[ids[0]]];
  for (let i = 1; i < ids.length; i++) {
    if (ids[i] === ids[i - 1] + 1) runs[runs.length - 1].push(ids[i]);
    else runs.push([ids[i]]);
  }
  return runs;
}
export const ordinary = (): Parameters<typeof subject>[] => [[[1, 2, 4, 5, 9]]];
export const edge = (): Parameters<typeof subject>[] => [[[]], [[1]]];
