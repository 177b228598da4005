// expect: chunk-by
// why: a run is appended in two statements, one of them conditional
export function subject(text: string) {
if (text === "") return "";
let packed = "";
let count = 1;
for (let i = 1; i < text.length; i++) {
if (text[i] === text[i - 1]) count++;
else {
if (count > 1) packed += count;
packed += text[i - 1];
count = 1;
}
}
if (count > 1) packed += count;
packed += text[text.length - 1];
return packed;
}
export const ordinary = (): Parameters<typeof subject>[] => [["aaabccd"]];
export const edge = (): Parameters<typeof subject>[] => [[""], ["a"], ["\u{1F600}\u{1F600}"], ["1122"]];
