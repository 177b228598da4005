// expect: not chunk-by
// why: a run of 0 is taken for no run
export function subject(values) {
const runs = [];
let current = null;
let count = 0;
for (const value of values) {
if (value === current) count++;
else {
if (current) runs.push([current, count]);
current = value;
count = 1;
}
}
if (current) runs.push([current, count]);
return runs;
}
export const ordinary = () => [[[1, 0, 0, 2]]];
export const edge = () => [[[]], [[7]], [[NaN, NaN, 1]], [[0, -0, 1, -0, 0]], [[undefined, undefined]], [[null, 1, null]], [[1, undefined]]];
