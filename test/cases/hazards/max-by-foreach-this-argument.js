// expect: any
// why: `this` in the callback is forEach's second argument
export function subject(rows, weights) {
  let best = null;
  let high = -Infinity;
  rows.forEach(function (row) {
    const score = row.n * this.factor;
    if (score > high) {
      high = score;
      best = row;
    }
  }, weights);
  return best;
}

export const ordinary = () => [
  [[{ id: "a", n: 5 }, { id: "b", n: 2 }, { id: "c", n: 9 }, { id: "d", n: 4 }], { factor: -1 }],
];

export const edge = () => [
  [[], {}],
];
