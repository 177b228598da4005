// expect: chunk-by
// why: a first NaN adds a run of no elements, so the fix is not safe
export function subject(values: number[]) {
if (!values.length) return [];
const runs: number[][] = [];
let current = values[0];
let count = 0;
for (const value of values) {
if (value === current) count++;
else {
runs.push([current, count]);
current = value;
count = 1;
}
}
runs.push([current, count]);
return runs;
}
export const ordinary = (): Parameters<typeof subject>[] => [[[1, 1, 2, 3, 3, 3, 1]]];
export const edge = (): Parameters<typeof subject>[] => [[[]], [[7]], [[NaN, NaN, 1]], [[0, -0, 1, -0, 0]]];
