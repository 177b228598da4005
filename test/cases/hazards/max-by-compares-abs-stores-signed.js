// expect: not max-by
// why: the stored score is not the compared one
export function subject(rows) {
  let best = null;
  let high = 0;
  for (const row of rows) {
    if (Math.abs(row.n) > high) {
      high = row.n;
      best = row;
    }
  }
  return best;
}

export const ordinary = () => [
  [[{ n: -9 }, { n: 2 }]],
];

export const edge = () => [
  [[]],
];
