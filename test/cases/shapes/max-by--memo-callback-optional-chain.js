// expect: max-by
// why: inside a memo callback, a null-seeded reduce compares through optional chaining
const useMemo = (compute) => compute();
export function subject(threads) {
  const latest = useMemo(
    () => threads.reduce((acc, thread) => (thread.updatedAt > (acc?.updatedAt ?? 0) ? thread : acc), null),
    [threads],
  );
  return latest?.title;
}
export const ordinary = () => [
  [[{ title: "a", updatedAt: 5 }, { title: "b", updatedAt: 50 }, { title: "c", updatedAt: 7 }]],
];
export const edge = () => [
  [[]],
  [[{ title: "a", updatedAt: 0 }]],
  [[{ title: "a", updatedAt: 2 }, { title: "b", updatedAt: 2 }]],
  [[{ title: "a" }]],
];
