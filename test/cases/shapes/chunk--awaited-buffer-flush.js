// expect: chunk
// why: a buffer is sent when full and the remainder is sent after the loop
export async function subject(events) {
  const sent = [];
  const post = async (batch) => sent.push(batch.join(","));
  let buffer = [];
  for (const event of events) {
    buffer.push(event);
    if (buffer.length >= 2) {
      await post(buffer);
      buffer = [];
    }
  }
  if (buffer.length > 0) await post(buffer);
  return sent;
}
export const ordinary = () => [
  [["a", "b", "c"]],
  [["a", "b"]],
];
export const edge = () => [
  [[]],
];
