// expect: not sum
// why: a setter clamps each partial total
class Meter { held = 0;
get total() { return this.held; } set total(value) { this.held = Math.max(0, value); }
add(xs) { this.total = 0; for (const x of xs) this.total += x; return this.total; } }
export function subject(xs) { return new Meter().add(xs); }
export const ordinary = () => [[[-2, 1]]];
export const edge = () => [];
