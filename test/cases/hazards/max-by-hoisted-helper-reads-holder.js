// expect: any
// why: a hoisted function reads the holder while the loop runs
export function subject(rows) {
  let best = null;
  let high = -Infinity;
  for (const row of rows) {
    const score = rate(row);
    if (score > high) {
      high = score;
      best = row;
    }
  }
  return best;
  function rate(row) {
    return best ? row.n - best.n : row.n;
  }
}

export const ordinary = () => [
  [[{ id: "a", n: 5 }, { id: "b", n: 2 }, { id: "c", n: 9 }, { id: "d", n: 4 }]],
];

export const edge = () => [
  [[]],
];
