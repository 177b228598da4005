// expect: not chunk-by
// why: the first step adds a run of no elements
export function subject(values) {
const runs = [];
let current = null;
let count = 0;
for (const value of values) {
if (value === current) count++;
else {
runs.push([current, count]);
current = value;
count = 1;
}
}
runs.push([current, count]);
return runs;
}
export const ordinary = () => [[[1, 1, 2, 3, 3, 3, 1]]];
export const edge = () => [[[]], [[7]], [[NaN, NaN, 1]], [[0, -0, 1, -0, 0]], [[undefined, undefined]], [[null, 1, null]], [[1, undefined]]];
