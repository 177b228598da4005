// expect: sort-by
// why: a nested ternary compares one nested field on a copy
export function subject(rows) {
  return rows.slice().sort((a, b) => (a.meta.rank > b.meta.rank ? 1 : a.meta.rank < b.meta.rank ? -1 : 0));
}

export const ordinary = () => [[[{ meta: { rank: 3 } }, { meta: { rank: 1 } }, { meta: { rank: 2 } }]]];

export const edge = () => [[[]], [[{ meta: { rank: 3 } }, { meta: {} }, { meta: { rank: 2 } }]]];
