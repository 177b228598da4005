// expect: any
// why: a flag flips the comparison
export function subject(rows: { n: number }[], lowest: boolean) {
  let pick = rows[0];
  for (const row of rows) {
    if (lowest ? row.n < pick.n : row.n > pick.n) pick = row;
  }
  return pick;
}

export const ordinary = () => [[[{ n: 4 }, { n: 1 }, { n: 9 }], true], [[{ n: 4 }, { n: 1 }, { n: 9 }], false]];

export const edge = () => [[[], true]];
