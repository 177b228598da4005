// expect: any
// why: the optional chain shows that the list is there
export function subject(xs?: { v: number }[]): number { return xs?.reduce((total, x) => total + x.v / xs.length, 0) ?? 0; }
export const ordinary = () => [[[{ v: 2 }]], [undefined]];
export const edge = () => [];
