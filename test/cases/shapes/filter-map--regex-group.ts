// expect: filter-map
// why: a match is tested and its groups are pushed along with the line number
export function subject(lines: string[]) {
  const headings: { level: number; text: string; line: number }[] = [];
  lines.forEach((text, line) => {
    const match = text.match(/^(#+) (.*)$/);
    if (!match) return;
    headings.push({ level: match[1].length, text: match[2], line });
  });
  return headings;
}
export const ordinary = (): Parameters<typeof subject>[] => [
  [["# a", "text", "## b"]],
];
export const edge = (): Parameters<typeof subject>[] => [
  [[]],
  [[""]],
];
