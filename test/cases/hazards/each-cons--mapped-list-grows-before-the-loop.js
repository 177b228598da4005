// expect: any
// why: the list is no longer as long as its origin
export function subject(ids) {
  const doubled = ids.map((id) => id * 2);
  doubled.push(0);
  const gaps = [];
  for (let i = 1; i < ids.length; i++) gaps.push(doubled[i] - doubled[i - 1]);
  return gaps;
}
export const ordinary = () => [[[1, 2, 3, 4, 5, 6, 7]], [[1, 2, 3]]];
export const edge = () => [[[]], [[1]]];
