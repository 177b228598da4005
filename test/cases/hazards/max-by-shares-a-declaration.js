// expect: any
// why: the state is declared among other variables, one with an effect
export function subject(rows) {
  let best = null, header = rows.shift(), high = -Infinity, seen = rows.length;
  for (const row of rows) {
    if (row.n > high) {
      high = row.n;
      best = row;
    }
  }
  return { best, header, seen };
}

export const ordinary = () => [
  [[{ id: "a", n: 5 }, { id: "b", n: 2 }, { id: "c", n: 9 }, { id: "d", n: 4 }]],
  [[{ n: 9 }, { n: 1 }]],
];

export const edge = () => [
  [[]],
];
