// expect: chunk
// why: a spread gives code points, which slices of the text would cut
export function subject(text: string) {
  return [...text].reduce((groups: string[], letter, i) => {
    const at = Math.floor(i / 2);
    groups[at] = (groups[at] || "") + letter;
    return groups;
  }, []);
}
export const ordinary = (): Parameters<typeof subject>[] => [["abcde"], ["a\u{1F600}bc"]];
export const edge = (): Parameters<typeof subject>[] => [[""]];
