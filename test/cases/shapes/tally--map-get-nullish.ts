// expect: tally
// why: counts into a Map, with the key in a temporary
export function subject(paths: string[]): [string, number][] {
  const perExtension = new Map<string, number>();
  for (const path of paths) {
    const extension = path.slice(path.lastIndexOf(".") + 1);
    perExtension.set(extension, (perExtension.get(extension) ?? 0) + 1);
  }
  return [...perExtension];
}
export const ordinary = (): Parameters<typeof subject>[] => [
  [["a.ts", "b.md", "c.ts"]],
];
export const edge = (): Parameters<typeof subject>[] => [
  [[]],
  [[""]],
];
