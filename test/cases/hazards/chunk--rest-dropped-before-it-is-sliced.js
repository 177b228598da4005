// expect: any
// why: the first piece is skipped
export function subject(ids) {
  const out = [];
  let rest = ids;
  while (rest.length) {
    rest = rest.slice(2);
    out.push(rest.slice(0, 2));
  }
  return out;
}
export const ordinary = () => [[[1, 2, 3, 4, 5, 6, 7]], [[1, 2, 3]]];
export const edge = () => [[[]], [[1]]];
