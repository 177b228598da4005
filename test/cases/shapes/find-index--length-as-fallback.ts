// expect: find-index
// why: an insertion point: the length stands for no match
export function subject(rows: { top: number; height: number }[], y: number): number {
  for (let i = 0; i < rows.length; i++) {
    const middle = rows[i].top + rows[i].height / 2;
    if (y < middle) return i;
  }
  return rows.length;
}
export const ordinary = (): Parameters<typeof subject>[] => [
  [[{ top: 0, height: 20 }, { top: 20, height: 20 }], 15],
  [[{ top: 0, height: 20 }], 99],
];
export const edge = (): Parameters<typeof subject>[] => [
  [[], 1],
];
