// expect: any
// why: the keys are bigints too close for a double
type Block = { id: string; height: bigint };

export function subject(blocks: Block[]): Block | undefined {
  let tip: Block | undefined;
  for (const block of blocks) {
    if (!tip || block.height > tip.height) tip = block;
  }
  return tip;
}

export const ordinary = () => [
  [[{ id: "a", height: 9007199254740992n }, { id: "b", height: 9007199254740993n }]],
];

export const edge = () => [
  [[]],
];
