// expect: any
// why: an odd list ends in a pair with undefined, not in a shorter piece
export function subject(flat) {
  const pairs = [];
  for (let i = 0; i < flat.length; i += 2) pairs.push([flat[i], flat[i + 1]]);
  return pairs;
}
export const ordinary = () => [[[1, 2, 3]], [[1, 2]]];
export const edge = () => [[[]]];
