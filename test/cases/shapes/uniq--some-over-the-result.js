// expect: uniq
// why: the result so far is searched with some for the same id
export function subject(cached, fetched) {
  const merged = [];
  for (const post of [...cached, ...fetched]) {
    if (!merged.some((other) => other.id === post.id)) {
      merged.push(post);
    }
  }
  return merged;
}
export const ordinary = () => [
  [[{ id: 1, v: 1 }, { id: 2, v: 1 }], [{ id: 2, v: 2 }, { id: 3, v: 2 }]],
];
export const edge = () => [
  [[], []],
  [[{ id: NaN }], [{ id: NaN }]],
];
