// expect: chunk-by
// why: the number starts before the first run, which is pushed
export function subject(ids) {
  const runs = [];
  let run = -1;
  ids.forEach((id, i) => {
    if (i === 0 || id - ids[i - 1] > 1) {
      runs.push([]);
      run++;
    }
    runs[run].push(id);
  });
  return runs;
}
export const ordinary = () => [[[1, 2, 4, 5, 9]]];
export const edge = () => [[[]], [[0, -0, NaN, NaN]]];
