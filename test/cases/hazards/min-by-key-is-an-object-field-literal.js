// expect: any
// why: the stored value is an object literal and the key a comma expression
export function subject(rows) {
  let best = null;
  let low = Infinity;
  for (const row of rows) {
    const cost = (row.id, { value: row.n }.value);
    if (cost < low) {
      low = cost;
      best = { name: row.id };
    }
  }
  return best;
}

export const ordinary = () => [
  [[{ id: "a", n: 5 }, { id: "b", n: 2 }, { id: "c", n: 9 }, { id: "d", n: 4 }]],
];

export const edge = () => [
  [[]],
  [[{ id: "a", n: 2 }, { id: "b", n: 7 }, { id: "c", n: 2 }, { id: "d", n: 7 }]],
];
