// expect: any
// why: fewer elements are dropped than were taken
export function subject(ids) {
  const out = [];
  let rest = ids;
  while (rest.length) {
    out.push(rest.slice(0, 3));
    rest = rest.slice(2);
  }
  return out;
}
export const ordinary = () => [[[1, 2, 3, 4, 5, 6, 7]], [[1, 2, 3]]];
export const edge = () => [[[]], [[1]]];
