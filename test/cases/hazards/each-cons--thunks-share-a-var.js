// expect: any
// why: every thunk sees the last index
export function subject(ids) {
  const thunks = [];
  for (var i = 1; i < ids.length; i++) thunks.push(() => [ids[i - 1], ids[i]]);
  return thunks.map((thunk) => thunk());
}
export const ordinary = () => [[[1, 2, 3, 4, 5, 6, 7]], [[1, 2, 3]]];
export const edge = () => [[[]], [[1]]];
