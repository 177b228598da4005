// expect: any
// why: the first step does not give the seed
export function subject(ids) {
  return ids.reduce((total, id, i) => (i === 0 ? 1 : total + id - ids[i - 1]), 0);
}
export const ordinary = () => [[[1, 2, 3, 4, 5, 6, 7]], [[1, 2, 3]]];
export const edge = () => [[[]], [[1]]];
