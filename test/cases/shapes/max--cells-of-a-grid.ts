// expect: max
// why: two indexes walk the rows of a grid
interface Row { id: string; v: number; w: number }
export function subject(grid: number[][]) {
  let high = -Infinity;
  for (let r = 0; r < grid.length; r++) {
    for (let c = 0; c < grid[r].length; c++) {
      if (grid[r][c] > high) high = grid[r][c];
    }
  }
  return high;
}
export const ordinary = (): Parameters<typeof subject>[] => [[[[1, 5], [], [9, 2]]]];
export const edge = (): Parameters<typeof subject>[] => [[[]], [[[NaN, 1]]]];
