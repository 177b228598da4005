// expect: any
// why: the difference is multiplied by a direction
export function subject(rows, direction) {
  return [...rows].sort((a, b) => (a.n - b.n) * direction);
}

export const ordinary = () => [[[{ n: 2 }, { n: 1 }, { n: 3 }], -1], [[{ n: 2 }, { n: 1 }], 1]];

export const edge = () => [[[{ n: 2 }, { n: 1 }], 0]];
