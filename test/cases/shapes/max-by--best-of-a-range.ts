// expect: max-by
// why: numbers are tried in turn, and no list is walked
export function subject(width: number): number {
let columns = 1; let best = -Infinity;
for (let count = 1; count <= 12; count++) { const size = Math.min(width / count, count * 9); if (size > best) { best = size; columns = count; } }
return columns; }
export const ordinary = () => [[300], [40]];
export const edge = () => [[NaN], [0]];
