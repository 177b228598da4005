// expect: max-by
// why: lodash's range counts down from the larger bound
export function subject(n) { let best = -1; let top = -Infinity;
for (let k = 2; k < n; k++) { const score = n % k; if (score > top) { top = score; best = k; } }
return best; }
export const ordinary = () => [[0], [9]];
export const edge = () => [];
