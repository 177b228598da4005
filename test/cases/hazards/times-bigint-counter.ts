// expect: any
// why: the counter is a bigint
export function subject(count: bigint): bigint[] {
  const ids: bigint[] = [];
  for (let i = 0n; i < count; i++) ids.push(i * 2n);
  return ids;
}

export const ordinary = () => [
  [3n],
];

export const edge = () => [
  [0n],
];
