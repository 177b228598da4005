// expect: not chunk-by
// why: each count goes with the element after its run
export function subject(values) {
const runs = [];
let count = 1;
for (let i = 1; i <= values.length; i++) {
if (values[i] === values[i - 1]) count++;
else {
runs.push([values[i], count]);
count = 1;
}
}
return runs;
}
export const ordinary = () => [[[1, 1, 2, 3, 3, 3, 1]]];
export const edge = () => [[[]], [[7]], [[NaN, NaN, 1]], [[0, -0, 1, -0, 0]], [[undefined, undefined]], [[null, 1, null]], [[1, undefined]]];
