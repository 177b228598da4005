// expect: not chunk-by
// why: join would drop the null that + spells out
export function subject(values) {
let text = "";
let current = null;
let count = 0;
for (const value of values) {
if (value === current) count++;
else {
if (count) text += current;
current = value;
count = 1;
}
}
if (count) text += current;
return text;
}
export const ordinary = () => [[[1, null, null, 2]]];
export const edge = () => [[[]], [[7]], [[NaN, NaN, 1]], [[0, -0, 1, -0, 0]], [[undefined, undefined]], [[null, 1, null]], [[1, undefined]]];
