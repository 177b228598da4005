// expect: max-by
// why: a seedless reduce over keys looks both sides up in the same table
export function subject(votes) {
  const winner = Object.keys(votes).reduce((a, b) => (votes[a] > votes[b] ? a : b));
  return `${winner} (${votes[winner]})`;
}
export const ordinary = () => [
  [{ tea: 3, coffee: 8, water: 1 }],
];
export const edge = () => [
  [{}],
  [{ a: 2, b: 2 }],
  [{ a: 2, b: undefined }],
];
