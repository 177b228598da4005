// expect: chunk
// why: the rest is text, and is dropped before the piece is used
export function subject(text: string) {
  const lines: string[] = [];
  let rest = text;
  while (rest !== "") {
    const line = rest.slice(0, 4);
    rest = rest.slice(4);
    lines.push(`> ${line}`);
  }
  return lines;
}
export const ordinary = (): Parameters<typeof subject>[] => [["abcdefghij"]];
export const edge = (): Parameters<typeof subject>[] => [[""]];
