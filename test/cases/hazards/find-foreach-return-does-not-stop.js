// expect: any
// why: `return` in forEach does not end the search
export function subject(rows) {
  let found;
  rows.forEach((row) => {
    if (row.n > 3) {
      found = row;
      return;
    }
  });
  return found;
}

export const ordinary = () => [
  [[{ id: "a", n: 5 }, { id: "b", n: 2 }, { id: "c", n: 9 }, { id: "d", n: 4 }]],
];

export const edge = () => [
  [[]],
];
