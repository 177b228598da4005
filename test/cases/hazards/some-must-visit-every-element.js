// expect: any
// why: the test has an effect and the loop never stops early
export function subject(rows) {
  const fix = (row) => row.n > 3 && Boolean((row.n = 3));
  let changed = false;
  for (const row of rows) {
    if (fix(row)) changed = true;
  }
  return changed;
}

export const ordinary = () => [
  [[{ id: "a", n: 5 }, { id: "b", n: 2 }, { id: "c", n: 9 }, { id: "d", n: 4 }]],
];

export const edge = () => [
  [[]],
];
