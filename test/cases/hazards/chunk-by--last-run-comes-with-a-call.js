// expect: not chunk-by
// why: the call after the loop is no part of the record
export function subject(values, finish) {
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
const receipt = finish();
runs.push([current, count]);
}
return runs;
}
export const ordinary = () => [[[1, 1], () => JSON.parse("{")]];
export const edge = () => [[[], () => 0]];
