// expect: not chunk-by
// why: the guard after the loop does more than add a run
export function subject(values) {
let isAny = false;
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
if (count) {
runs.push([current, count]);
isAny = true;
}
return { runs, isAny };
}
export const ordinary = () => [[[1, 1, 2, 3, 3, 3, 1]]];
export const edge = () => [[[]], [[7]], [[NaN, NaN, 1]], [[0, -0, 1, -0, 0]], [[undefined, undefined]], [[null, 1, null]], [[1, undefined]]];
