// expect: any
// why: a filter changes the length
export function subject(ids) {
  const odd = ids.filter((id) => id % 2).map((id) => id * 2);
  const gaps = [];
  for (let i = 1; i < ids.length; i++) gaps.push(odd[i] - odd[i - 1]);
  return gaps;
}
export const ordinary = () => [[[1, 2, 3, 4, 5, 6, 7]], [[1, 2, 3]]];
export const edge = () => [[[]], [[1]]];
