// expect: any
// why: for await unwraps each element
export async function subject(values) {
  const out = [];
  for await (const value of values.map(async (n) => n + 1)) out.push(value * 2);
  return out;
}

export const ordinary = () => [
  [[5, 2, 9, 4, 7]],
];

export const edge = () => [
  [[]],
];
