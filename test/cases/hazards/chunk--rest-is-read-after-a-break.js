// expect: any
// why: what is left is a result
export function subject(ids) {
  const out = [];
  let rest = ids;
  while (rest.length) {
    if (out.length === 2) break;
    out.push(rest.slice(0, 2));
    rest = rest.slice(2);
  }
  return [out, rest];
}
export const ordinary = () => [[[1, 2, 3, 4, 5, 6, 7]], [[1, 2, 3]]];
export const edge = () => [[[]], [[1]]];
