// expect: any
// why: nothing is greater than what lies past the end, so the last run never closes
export function subject(ids) {
  const out = [];
  let count = 1;
  for (let i = 0; i < ids.length; i++) {
    if (ids[i + 1] > ids[i]) {
      out.push(count);
      count = 1;
    } else count++;
  }
  return out;
}
export const ordinary = () => [[[1, 1, 2, 3, 3, 3, 1]], [[4]]];
export const edge = () => [[[]], [[0, -0, NaN, NaN]]];
