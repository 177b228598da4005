// expect: chunk-by
// why: no character is empty, so the test only asks if there is a run
export function subject(text: string) {
let packed = "";
let current = "";
let count = 0;
for (const value of text) {
if (value === current) count++;
else {
if (current) packed += `${count}${current}`;
current = value;
count = 1;
}
}
if (current) packed += `${count}${current}`;
return packed;
}
export const ordinary = (): Parameters<typeof subject>[] => [["aaabccd"]];
export const edge = (): Parameters<typeof subject>[] => [[""], ["a"], ["\u{1F600}\u{1F600}"], ["1122"]];
