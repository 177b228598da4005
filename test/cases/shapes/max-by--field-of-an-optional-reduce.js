// expect: max-by
// why: a field is read at the end of the optional chain
export function subject(shop) { return shop?.rows.reduce((a, b) => (b.v > a.v ? b : a)).k; }
export const ordinary = () => [[{ rows: [{ v: 3, k: "a" }, { v: 1, k: "b" }, { v: 7, k: "a" }, { v: 2, k: "c" }] }], [undefined]];
export const edge = () => [[{ rows: [] }], [{}]];
