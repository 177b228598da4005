// expect: min-by
// why: the bound is the length of the list that this one was mapped from
export function subject(ids: number[]) {
  const points = ids.map((id) => ({ id, cost: id % 3 }));
  let best = points[0];
  for (let i = 1; i < ids.length; i++) {
    if (points[i].cost < best.cost) best = points[i];
  }
  return best;
}
export const ordinary = (): Parameters<typeof subject>[] => [[[1, 2, 3, 4, 5, 6, 7]], [[1, 2, 3]]];
export const edge = (): Parameters<typeof subject>[] => [[[]], [[1]]];
