// expect: chunk
// why: each task slices its piece when it runs
export function subject(ids) {
  const tasks = [];
  for (let i = 0; i < ids.length; i += 3) tasks.push(() => ids.slice(i, i + 3).join());
  return tasks.map((task) => task());
}
export const ordinary = () => [[[1, 2, 3, 4, 5, 6, 7]], [[1, 2, 3]]];
export const edge = () => [[[]], [[1]]];
