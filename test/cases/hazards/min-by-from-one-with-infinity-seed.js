// expect: any
// why: the first element never takes part
export function subject(rows) {
  let at = 0;
  let low = Infinity;
  for (let i = 1; i < rows.length; i++) {
    if (rows[i].n < low) {
      low = rows[i].n;
      at = i;
    }
  }
  return at;
}

export const ordinary = () => [
  [[{ n: 1 }, { n: 7 }, { n: 3 }]],
];

export const edge = () => [
  [[]],
  [[{ id: "a", n: 1 }]],
];
