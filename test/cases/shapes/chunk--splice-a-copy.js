// expect: chunk
// why: a private copy is spliced until nothing is left
export function subject(recipients) {
  const remaining = [...recipients];
  const envelopes = [];
  while (remaining.length) {
    envelopes.push({ bcc: remaining.splice(0, 3) });
  }
  return envelopes;
}
export const ordinary = () => [
  [["a", "b", "c", "d"]],
  [["a", "b", "c"]],
];
export const edge = () => [
  [[]],
];
