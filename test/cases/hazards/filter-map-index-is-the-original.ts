// expect: any
// why: the index belongs to the unfiltered list
export function subject(lines: string[]): string[] {
  const out: string[] = [];
  for (const [i, line] of lines.entries()) {
    if (line !== "") out.push(`${i + 1}: ${line}`);
  }
  return out;
}

export const ordinary = () => [
  [["a", "", "b"]],
];

export const edge = () => [
  [[]],
];
