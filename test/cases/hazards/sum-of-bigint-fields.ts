// expect: any
// why: the total is a bigint
export function subject(transfers: { wei: bigint }[]): bigint {
  return transfers.reduce((total, transfer) => total + transfer.wei, 0n);
}

export const ordinary = () => [
  [[{ wei: 3n }, { wei: 4n }]],
];

export const edge = () => [
  [[]],
];
