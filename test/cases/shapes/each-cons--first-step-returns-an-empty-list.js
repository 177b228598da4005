// expect: each-cons
// why: the first step returns a list like the seed
export function subject(ids) {
  return ids.reduce((gaps, id, i) => (i === 0 ? [] : [...gaps, id - ids[i - 1]]), []);
}
export const ordinary = () => [[[1, 2, 3, 4, 5, 6, 7]], [[1, 2, 3]]];
export const edge = () => [[[]], [[1]]];
