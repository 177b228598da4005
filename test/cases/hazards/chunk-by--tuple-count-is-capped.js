// expect: not chunk-by
// why: a run ends at a count of two
export function subject(values) {
return values.reduce((runs, value) => {
const last = runs.at(-1);
if (last && last[0] === value && last[1] < 2) last[1]++;
else runs.push([value, 1]);
return runs;
}, []);
}
export const ordinary = () => [[[1, 1, 2, 3, 3, 3, 1]]];
export const edge = () => [[[]], [[7]], [[NaN, NaN, 1]], [[0, -0, 1, -0, 0]], [[undefined, undefined]], [[null, 1, null]], [[1, undefined]]];
