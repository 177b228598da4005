// expect: any
// why: the last buffer is pushed even when empty
export function subject<T>(items: T[]): T[][] {
  const rows: T[][] = [];
  let row: T[] = [];
  for (const item of items) {
    row.push(item);
    if (row.length === 2) {
      rows.push(row);
      row = [];
    }
  }
  rows.push(row);
  return rows;
}

export const ordinary = () => [
  [[1, 2, 3, 4]],
  [[5, 2, 9, 4, 7]],
];

export const edge = () => [
  [[]],
];
