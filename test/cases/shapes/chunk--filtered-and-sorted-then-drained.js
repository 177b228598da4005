// expect: chunk
// why: the private list is sorted before it is drained
export function subject(ids) {
  const odd = ids.filter((id) => id % 2);
  odd.sort((a, b) => b - a);
  const out = [];
  while (odd.length > 0) {
    const pair = odd.splice(0, 2);
    out.push(pair.join("-"));
  }
  return out;
}
export const ordinary = () => [[[1, 2, 3, 4, 5, 6, 7]], [[1, 2, 3]]];
export const edge = () => [[[]], [[1]]];
