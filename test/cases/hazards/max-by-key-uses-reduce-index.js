// expect: any
// why: the key depends on the index, which only some libraries pass
export function subject(rows) {
  return rows.reduce(
    (best, row, i) => {
      const score = row.n - i * 3;
      return score > best.score ? { row, score } : best;
    },
    { row: null, score: -Infinity },
  ).row;
}

export const ordinary = () => [
  [[{ id: "a", n: 5 }, { id: "b", n: 2 }, { id: "c", n: 9 }, { id: "d", n: 4 }]],
  [[{ n: 1 }, { n: 9 }]],
];

export const edge = () => [
  [[]],
];
