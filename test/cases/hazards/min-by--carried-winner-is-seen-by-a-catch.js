// expect: not min-by
// why: the catch sees the winner so far
export function subject(rows, best) {
  try {
    for (const row of rows) if (row.v < best.v) best = row;
  } catch {
    return [best];
  }
  return best;
}
export const ordinary = () => [[[{ v: 1 }, null], { v: 3 }]];
export const edge = () => [[[], null]];
