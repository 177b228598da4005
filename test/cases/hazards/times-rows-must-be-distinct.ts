// expect: any
// why: each row is a new array, which fill would share
export function subject(size: number): number[][] {
  const grid: number[][] = [];
  for (let i = 0; i < size; i++) grid.push([]);
  grid[0]?.push(1);
  return grid;
}

export const ordinary = () => [
  [3],
];

export const edge = () => [
  [0],
  [-2],
  [1.5],
  [NaN],
];
