// expect: chunk-by
// why: no value is mistaken for the seed, as the count says if there is a run
export function subject(values) {
const runs = [];
let current = null;
let count = 0;
for (const value of values) {
if (value === current) count++;
else {
if (count > 0) runs.push([current, count]);
current = value;
count = 1;
}
}
if (count > 0) runs.push([current, count]);
return runs;
}
export const ordinary = () => [[[1, 1, 2, 3, 3, 3, 1]]];
export const edge = () => [[[]], [[7]], [[NaN, NaN, 1]], [[0, -0, 1, -0, 0]], [[undefined, undefined]], [[null, 1, null]], [[1, undefined]]];
