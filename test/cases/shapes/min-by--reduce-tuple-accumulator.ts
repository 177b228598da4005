// expect: min-by
// why: a destructured tuple carries the name and its distance through a reduce
export function subject(breakpoints: Record<string, number>, width: number): string {
  const [name] = Object.entries(breakpoints).reduce<[string, number]>(
    ([bestName, bestGap], [key, px]) => {
      const gap = Math.abs(px - width);
      return gap < bestGap ? [key, gap] : [bestName, bestGap];
    },
    ["md", Infinity],
  );
  return name;
}
export const ordinary = (): Parameters<typeof subject>[] => [
  [{ sm: 640, md: 768, lg: 1024 }, 990],
];
export const edge = (): Parameters<typeof subject>[] => [
  [{}, 1],
  [{ sm: 2, lg: 4 }, 3],
  [{ sm: 2 }, NaN],
];
