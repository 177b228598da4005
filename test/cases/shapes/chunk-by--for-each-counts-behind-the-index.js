// expect: chunk-by
// why: the callback looks behind by its index
export function subject(values) {
const runs = [];
let count = 0;
values.forEach((value, i) => {
if (i > 0 && value !== values[i - 1]) {
runs.push([values[i - 1], count]);
count = 0;
}
count++;
});
if (count) runs.push([values[values.length - 1], count]);
return runs;
}
export const ordinary = () => [[[1, 1, 2, 3, 3, 3, 1]]];
export const edge = () => [[[]], [[7]], [[NaN, NaN, 1]], [[0, -0, 1, -0, 0]], [[undefined, undefined]], [[null, 1, null]], [[1, undefined]]];
