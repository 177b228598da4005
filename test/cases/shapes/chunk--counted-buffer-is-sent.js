// expect: chunk
// why: each full buffer is sent, and a counter says when
export function subject(ids) {
  const log = [];
  let batch = [];
  let filled = 0;
  for (const id of ids) {
    batch.push(id);
    filled++;
    if (filled === 3) {
      log.push(batch.join("+"));
      batch = [];
      filled = 0;
    }
  }
  if (filled > 0) log.push(batch.join("+"));
  return log;
}
export const ordinary = () => [[[1, 2, 3, 4, 5, 6, 7]], [[1, 2, 3]]];
export const edge = () => [[[]], [[1]]];
