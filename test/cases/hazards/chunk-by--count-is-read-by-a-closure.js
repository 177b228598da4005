// expect: not chunk-by
// why: each function sees the count as the loop left it
export function subject(values) {
const runs = [];
let count = 1;
for (let i = 1; i <= values.length; i++) {
if (values[i] === values[i - 1]) count++;
else {
runs.push(() => count);
count = 1;
}
}
return runs.map((lengthOf) => lengthOf());
}
export const ordinary = () => [[[1, 1, 2, 3, 3, 3, 1]]];
export const edge = () => [[[]], [[7]], [[NaN, NaN, 1]], [[0, -0, 1, -0, 0]], [[undefined, undefined]], [[null, 1, null]], [[1, undefined]]];
