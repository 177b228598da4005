// expect: any
// why: each element is given the total so far
export function subject(columns: { width: number; left?: number }[]): number {
  let x = 0;
  for (const column of columns) {
    column.left = x;
    x += column.width;
  }
  return x;
}

export const ordinary = () => [[[{ width: 3 }, { width: 5 }]]];

export const edge = () => [[[]]];
