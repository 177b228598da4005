// expect: times
// why: rows and cells are both built by counting
export function subject(rows: number, cols: number): string[][] {
  const board: string[][] = [];
  for (let r = 0; r < rows; r++) {
    const row: string[] = [];
    for (let c = 0; c < cols; c++) {
      row.push((r + c) % 2 === 0 ? "light" : "dark");
    }
    board.push(row);
  }
  return board;
}
export const ordinary = (): Parameters<typeof subject>[] => [
  [2, 3],
];
export const edge = (): Parameters<typeof subject>[] => [
  [0, 3],
  [2, 0],
  [1.5, 1.5],
];
