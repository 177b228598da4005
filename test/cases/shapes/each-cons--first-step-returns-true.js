// expect: each-cons
// why: the first step returns true, the seed
export function subject(ids) {
  return ids.reduce((rises, id, i) => (i === 0 ? true : rises && id > ids[i - 1]), true);
}
export const ordinary = () => [[[1, 2, 3, 4, 5, 6, 7]], [[1, 2, 3]], [[2, 1]]];
export const edge = () => [[[]], [[1]]];
