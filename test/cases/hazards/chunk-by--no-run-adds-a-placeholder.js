// expect: not chunk-by
// why: the else after the loop adds something that is no run
export function subject(values) {
const runs = [];
let current = null;
let count = 0;
for (const value of values) {
if (value === current) count++;
else {
if (count) runs.push([current, count]);
current = value;
count = 1;
}
}
if (count) runs.push([current, count]);
else runs.push("none");
return runs;
}
export const ordinary = () => [[[]], [[1, 1]]];
export const edge = () => [[[]], [[7]], [[NaN, NaN, 1]], [[0, -0, 1, -0, 0]], [[undefined, undefined]], [[null, 1, null]], [[1, undefined]]];
