// expect: any
// why: the second round finds the list empty
export function subject(ids) {
  const queue = ids.map((id) => id * 2);
  const log = [];
  for (const round of ["a", "b"]) {
    while (queue.length) log.push(round + queue.splice(0, 2).join());
  }
  return log;
}
export const ordinary = () => [[[1, 2, 3, 4, 5, 6, 7]], [[1, 2, 3]]];
export const edge = () => [[[]], [[1]]];
