// expect: max-by
// why: a generic function over a constrained element, undefined-seeded
export function subject<T extends { revision: number }>(copies: readonly T[]): T | undefined {
  return copies.reduce<T | undefined>((head, copy) => (head && head.revision >= copy.revision ? head : copy), undefined);
}

export const ordinary = () => [[[{ revision: 2 }, { revision: 6 }, { revision: 4 }]]];

export const edge = () => [[[]], [[{ revision: 2 }, { revision: NaN }]]];
