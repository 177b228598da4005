// expect: not sum
// why: the seed is a string
export function subject(rows) {
  let text = "";
  for (const row of rows) text += row.n;
  return text;
}

export const ordinary = () => [
  [[{ id: "a", n: 5 }, { id: "b", n: 2 }, { id: "c", n: 9 }, { id: "d", n: 4 }]],
];

export const edge = () => [
  [[]],
];
