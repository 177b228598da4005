// expect: chunk-by
// why: a guard rules out the run of nothing
export function subject(values: number[]) {
if (values.length === 0) return [];
const runs: [number, number][] = [];
let count = 1;
for (let i = 1; i < values.length; i++) {
if (values[i] === values[i - 1]) count++;
else {
runs.push([values[i - 1], count]);
count = 1;
}
}
runs.push([values[values.length - 1], count]);
return runs;
}
export const ordinary = (): Parameters<typeof subject>[] => [[[1, 1, 2, 3, 3, 3, 1]]];
export const edge = (): Parameters<typeof subject>[] => [[[]], [[7]], [[NaN, NaN, 1]], [[0, -0, 1, -0, 0]]];
