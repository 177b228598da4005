// expect: not chunk-by
// why: the last count is a result too
export function subject(values) {
const runs = [];
let count = 1;
for (let i = 1; i < values.length; i++) {
if (values[i] === values[i - 1]) count++;
else {
runs.push([values[i - 1], count]);
count = 1;
}
}
runs.push([values[values.length - 1], count]);
return { runs, count };
}
export const ordinary = () => [[[1, 1, 2, 3, 3, 3, 1]]];
export const edge = () => [[[]], [[7]], [[NaN, NaN, 1]], [[0, -0, 1, -0, 0]], [[undefined, undefined]], [[null, 1, null]], [[1, undefined]]];
