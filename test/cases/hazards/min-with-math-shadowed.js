// expect: any
// why: `Math` is a destructured grade
export function subject(report) {
  const { Math, others } = report;
  let lowest = Math;
  for (const grade of others) if (grade < lowest) lowest = grade;
  return lowest;
}

export const ordinary = () => [
  [{ Math: 6, others: [5, 2, 9, 4, 7] }],
  [{ Math: 1, others: [5, 2, 9, 4, 7] }],
];

export const edge = () => [
  [{ Math: 3, others: [] }],
];
