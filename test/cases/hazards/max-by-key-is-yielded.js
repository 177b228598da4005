// expect: any
// why: the key comes back from a yield
export function* subject(rows) {
  let best = null;
  let high = -Infinity;
  for (const row of rows) {
    const score = (yield row.id) ?? row.n;
    if (score > high) {
      high = score;
      best = row;
    }
  }
  yield best;
}

export const ordinary = () => [
  [[{ id: "a", n: 5 }, { id: "b", n: 2 }, { id: "c", n: 9 }, { id: "d", n: 4 }]],
];

export const edge = () => [
  [[]],
];
