// expect: chunk
// why: the head of a for slices the rest, and the body stays
export function subject(ids) {
  const log = [];
  const send = (batch) => log.push(batch.join("+"));
  for (let rest = ids; rest.length; rest = rest.slice(2)) {
    if (log.length > 2) break;
    send(rest.slice(0, 2));
  }
  return log;
}
export const ordinary = () => [[[1, 2, 3, 4, 5, 6, 7]], [[1, 2, 3]]];
export const edge = () => [[[]], [[1]]];
