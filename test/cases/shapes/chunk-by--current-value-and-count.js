// expect: chunk-by
// why: the first element seeds the current value
export function subject(values) {
const runs = [];
let current = values[0];
let count = 1;
for (let i = 1; i < values.length; i++) {
if (values[i] !== current) {
runs.push({ value: current, count });
current = values[i];
count = 0;
}
count++;
}
runs.push({ value: current, count });
return runs;
}
export const ordinary = () => [[[1, 1, 2, 3, 3, 3, 1]]];
export const edge = () => [[[]], [[7]], [[NaN, NaN, 1]], [[0, -0, 1, -0, 0]], [[undefined, undefined]], [[null, 1, null]], [[1, undefined]]];
