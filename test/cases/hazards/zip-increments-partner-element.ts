// expect: any
// why: the partner's element is the target of a compound assignment
export function subject(rows: number[][]): number[] {
  const totals = [0, 0];
  for (const row of rows) {
    row.forEach((cell, i) => {
      totals[i] += cell;
    });
  }
  return totals;
}

export const ordinary = () => [[[[1, 2], [3, 4]]]];

export const edge = () => [[[]]];
