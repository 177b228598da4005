// expect: min-by
// why: each element is paired with a score, sorted, and the head unwrapped
export function subject(stores, here) {
  const ranked = stores
    .map((store) => ({ store, km: Math.abs(store.km - here) }))
    .sort((a, b) => a.km - b.km);
  return ranked[0]?.store;
}
export const ordinary = () => [
  [[{ km: 1 }, { km: 14 }, { km: 9 }], 10],
];
export const edge = () => [
  [[], 0],
  [[{ km: 1 }, { km: 3 }], 2],
];
