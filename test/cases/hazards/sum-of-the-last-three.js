// expect: any
// why: the list may be shorter than the part
export function subject(xs) { let total = 0; for (let i = xs.length - 3; i < xs.length; i++) { total += xs[i] || 0; } return total; }
export const ordinary = () => [[[4, 3]]];
export const edge = () => [];
