// expect: chunk-by
// why: the last run is appended to what is returned
export function subject(text: string) {
if (!text) return "";
let packed = "";
let count = 1;
for (let i = 1; i < text.length; i++) {
if (text[i] === text[i - 1]) count++;
else {
packed += count + text[i - 1];
count = 1;
}
}
return packed + count + text[text.length - 1];
}
export const ordinary = (): Parameters<typeof subject>[] => [["aaabccd"]];
export const edge = (): Parameters<typeof subject>[] => [[""], ["a"], ["\u{1F600}\u{1F600}"], ["1122"]];
