// expect: chunk-by
// why: the count is the second half of the last pair
export function subject(values: number[]) {
return values.reduce<[number, number][]>((runs, value) => {
const last = runs.at(-1);
if (last && last[0] === value) last[1]++;
else runs.push([value, 1]);
return runs;
}, []);
}
export const ordinary = (): Parameters<typeof subject>[] => [[[1, 1, 2, 3, 3, 3, 1]]];
export const edge = (): Parameters<typeof subject>[] => [[[]], [[7]], [[NaN, NaN, 1]], [[0, -0, 1, -0, 0]]];
