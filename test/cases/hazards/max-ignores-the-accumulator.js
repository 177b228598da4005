// expect: not max
// why: each step compares with the seed, not with the running value
export function subject(rows, minHeight) {
  let height = minHeight;
  for (const row of rows) height = Math.max(minHeight, row.height);
  return height;
}

export const ordinary = () => [[[{ height: 50 }, { height: 30 }], 10]];

export const edge = () => [[[], 10]];
