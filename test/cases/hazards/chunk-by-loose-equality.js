// expect: any
// why: `==` joins keys that `===` would part
export function subject(rows) {
  const runs = [];
  for (const row of rows) {
    const last = runs[runs.length - 1];
    if (last && last[last.length - 1].key == row.key) last.push(row);
    else runs.push([row]);
  }
  return runs;
}

export const ordinary = () => [
  [[{ key: 1 }, { key: 1 }, { key: 2 }]],
];

export const edge = () => [
  [[{ key: 1 }, { key: "1" }, { key: null }, {}]],
  [[]],
];
