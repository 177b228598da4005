// expect: chunk-by
// why: the result starts with an empty run, which the first element fills
export function subject(ids) {
  const runs = [[]];
  let run = 0;
  for (let i = 0; i < ids.length; i++) {
    if (i > 0 && ids[i] !== ids[i - 1] + 1) {
      run++;
      runs[run] = [];
    }
    runs[run].push(ids[i]);
  }
  return runs;
}
export const ordinary = () => [[[1, 2, 4, 5, 9]]];
export const edge = () => [[[]], [[1]]];
