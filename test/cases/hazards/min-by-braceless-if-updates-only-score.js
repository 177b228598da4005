// expect: not min-by
// why: only the first assignment is under the `if`
export function subject(rows) {
  let best = null;
  let low = Infinity;
  for (const row of rows) {
    if (row.n < low) low = row.n; best = row;
  }
  return { best, low };
}

export const ordinary = () => [
  [[{ id: "a", n: 5 }, { id: "b", n: 2 }, { id: "c", n: 9 }, { id: "d", n: 4 }]],
];

export const edge = () => [
  [[]],
];
