// expect: any
// why: the record sees the list emptied
export function subject(ids) {
  const queue = ids.map((id) => id * 2);
  const job = { queue };
  const out = [];
  while (queue.length) out.push(queue.splice(0, 2));
  return [out, job];
}
export const ordinary = () => [[[1, 2, 3, 4, 5, 6, 7]], [[1, 2, 3]]];
export const edge = () => [[[]], [[1]]];
