// expect: chunk
// why: a counted loop appends each character to its bucket
export function subject(text) {
  const groups = [];
  for (let i = 0; i < text.length; i++) {
    const at = Math.floor(i / 3);
    if (!groups[at]) groups[at] = "";
    groups[at] += text[i];
  }
  return groups;
}
export const ordinary = () => [["abcdefg"], ["a\u{1F600}bc"]];
export const edge = () => [[""], [["a", "b", "c", "d"]]];
