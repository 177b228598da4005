// expect: each-cons
// why: the first step adds 0
export function subject(ids) {
  return ids.reduce((total, id, i) => total + (i > 0 ? Math.abs(id - ids[i - 1]) : 0), 0);
}
export const ordinary = () => [[[1, 2, 3, 4, 5, 6, 7]], [[1, 2, 3]]];
export const edge = () => [[[]], [[1]]];
