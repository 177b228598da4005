// expect: any
// why: the function returns before any addition happens
export function subject(rows) {
  let total = 0;
  rows.forEach(async (row) => {
    total += await row.n;
  });
  return total;
}

export const ordinary = () => [
  [[{ id: "a", n: 5 }, { id: "b", n: 2 }, { id: "c", n: 9 }, { id: "d", n: 4 }]],
];

export const edge = () => [
  [[]],
];
