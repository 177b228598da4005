// expect: any
// why: the source is awaited and the seed has an effect on it
export async function subject(values) {
  return (await values).reduce((high, value) => Math.max(high, value), values.pop() * 2);
}

export const ordinary = () => [
  [[1, 2, 3]],
  [[-9, -8, -2]],
];

export const edge = () => [
  [[]],
];
