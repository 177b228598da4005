// expect: max-by
// why: ISO dates are in the same order in every locale
export function subject(posts) {
  return [...posts].sort((a, b) => b.createdAt.localeCompare(a.createdAt))[0];
}
export const ordinary = () => [[[{ createdAt: "2024-03-01" }, { createdAt: "2024-11-20" }, { createdAt: "2023-12-31" }]]];
export const edge = () => [[[]], [[{ createdAt: "a" }, { createdAt: "B" }]]];
