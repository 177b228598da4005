// expect: any
// why: the term is split around the accumulator and the result is an operand
export function subject(rows: { gross: number; tax: number }[]): number {
  return 100 / rows.reduce((net, row) => row.gross + net - row.tax, 2) ** 2;
}

export const ordinary = () => [
  [[{ gross: 5, tax: 1 }, { gross: 6, tax: 2 }]],
];

export const edge = () => [
  [[]],
  [[{ gross: 0.1, tax: 0.3 }, { gross: 0.7, tax: 0.2 }]],
];
