// expect: any
// why: the first element steps the number too, which leaves a hole
export function subject(ids) {
  const runs = [];
  let run = 0;
  ids.forEach((id, i) => {
    if (id !== ids[i - 1]) run++;
    if (!runs[run]) runs[run] = [];
    runs[run].push(id);
  });
  return runs;
}
export const ordinary = () => [[[1, 1, 2, 3, 3, 3, 1]], [[4]]];
export const edge = () => [[[]], [[0, -0, NaN, NaN]]];
