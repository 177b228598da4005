// expect: chunk
// why: the end of each slice is clamped in a temporary
export function subject(items: number[], perPage: number): number[][] {
  const pages: number[][] = [];
  for (let start = 0; start < items.length; start += perPage) {
    const end = Math.min(start + perPage, items.length);
    pages.push(items.slice(start, end));
  }
  return pages;
}
export const ordinary = (): Parameters<typeof subject>[] => [
  [[1, 2, 3, 4, 5], 2],
];
export const edge = (): Parameters<typeof subject>[] => [
  [[], 2],
  [[1, 2, 3, 4], 1.5],
  [[1], Infinity],
];
