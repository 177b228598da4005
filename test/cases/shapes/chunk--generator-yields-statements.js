// expect: chunk
// why: a generator yields something built from each slice
export function* subject(ids) {
  for (let i = 0; i < ids.length; i += 3) {
    yield `DELETE FROM jobs WHERE id IN (${ids.slice(i, i + 3).join(", ")})`;
  }
}
export const ordinary = () => [
  [[1, 2, 3, 4]],
];
export const edge = () => [
  [[]],
];
