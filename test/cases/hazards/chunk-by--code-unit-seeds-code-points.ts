// expect: not chunk-by
// why: the seed is half of a first emoji
export function subject(text: string) {
if (!text) return [];
const runs: [string, number][] = [];
let current = text[0];
let count = 0;
for (const value of text) {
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
export const ordinary = (): Parameters<typeof subject>[] => [["aaabccd"]];
export const edge = (): Parameters<typeof subject>[] => [[""], ["a"], ["\u{1F600}\u{1F600}"], ["1122"]];
