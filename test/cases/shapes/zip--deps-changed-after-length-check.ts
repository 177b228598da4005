// expect: zip | some | every
// why: lengths are checked first, then the first difference returns
export function subject(prevDeps: unknown[], nextDeps: unknown[]): boolean {
  if (prevDeps.length !== nextDeps.length) return true;
  for (let i = 0; i < prevDeps.length; i++) {
    if (!Object.is(prevDeps[i], nextDeps[i])) return true;
  }
  return false;
}
export const ordinary = (): Parameters<typeof subject>[] => [
  [[1, "a"], [1, "a"]],
  [[1, "a"], [1, "b"]],
];
export const edge = (): Parameters<typeof subject>[] => [
  [[], []],
  [[1], [1, 2]],
  [[NaN], [NaN]],
];
