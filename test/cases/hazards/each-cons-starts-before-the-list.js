// expect: any
// why: slice would count a start of -1 from the end
export function subject(xs, at) { for (let i = at; i < xs.length; i++) { if (xs[i] < xs[i - 1]) return false; } return true; }
export const ordinary = () => [[[2, -1, 3], 0]];
export const edge = () => [];
