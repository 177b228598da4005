// expect: chunk-by
// why: each run adds its letter and its length to a text
export function subject(text: string) {
  let packed = "";
  let count = 1;
  for (let i = 0; i < text.length; i++) {
    if (text[i] === text[i + 1]) count++;
    else {
      packed += text[i] + count;
      count = 1;
    }
  }
  return packed;
}
export const ordinary = (): Parameters<typeof subject>[] => [["aaabccd"]];
export const edge = (): Parameters<typeof subject>[] => [[""], ["\u{1F600}\u{1F600}"]];
