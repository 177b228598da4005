// expect: any
// why: the thunks see the list reversed
export function subject(ids) {
  const own = [...ids];
  const thunks = [];
  for (let i = 1; i < own.length; i++) thunks.push(() => own[i] - own[i - 1]);
  own.reverse();
  return thunks.map((thunk) => thunk());
}
export const ordinary = () => [[[1, 2, 3, 4, 5, 6, 7]], [[1, 2, 3]]];
export const edge = () => [[[]], [[1]]];
