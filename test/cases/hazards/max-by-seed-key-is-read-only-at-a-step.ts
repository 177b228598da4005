// expect: any
// why: with no step, the loop never reads its first element
export function subject(xs: string[]): number { let best = 0;
for (let i = 1; i < xs.length - 1; i++) { if (xs[i].length > xs[best].length) best = i; }
return best; }
export const ordinary = () => [[["a", "ccc", "bb"]]];
export const edge = () => [[[]]];
