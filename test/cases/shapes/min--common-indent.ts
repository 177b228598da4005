// expect: min
// why: blank lines are skipped, and Infinity is turned into zero afterwards
export function subject(lines: string[]): string[] {
  let indent = Infinity;
  for (const line of lines) {
    // blank lines say nothing about indentation
    if (line.trim() === "") continue;
    indent = Math.min(indent, line.length - line.trimStart().length);
  }
  if (indent === Infinity) indent = 0;
  return lines.map((line) => line.slice(indent));
}
export const ordinary = (): Parameters<typeof subject>[] => [
  [["    a", "", "  b", "      c"]],
];
export const edge = (): Parameters<typeof subject>[] => [
  [[]],
  [["", " "]],
];
