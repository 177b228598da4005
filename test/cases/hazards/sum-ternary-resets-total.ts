// expect: any
// why: the ternary takes in the addition, so the total is only a condition
export function subject(items: { extra: number }[]): number {
  return items.reduce((total, item) => (total + item.extra ? item.extra : 0), 0);
}

export const ordinary = () => [[[{ extra: 2 }, { extra: 5 }]]];

export const edge = () => [[[]]];
