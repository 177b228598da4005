// expect: chunk
// why: the counter steps inside the test, and the size is a parameter
export function subject(ids: number[], size: number) {
  const rows: number[][] = [];
  let row: number[] = [];
  let used = 0;
  for (let i = 0; i < ids.length; i++) {
    row.push(ids[i]);
    if (++used >= size) {
      rows.push(row);
      row = [];
      used = 0;
    }
  }
  if (used) rows.push(row);
  return rows;
}
export const ordinary = (): Parameters<typeof subject>[] => [[[1, 2, 3, 4, 5], 2]];
export const edge = (): Parameters<typeof subject>[] => [[[], 2], [[1, 2], 0]];
