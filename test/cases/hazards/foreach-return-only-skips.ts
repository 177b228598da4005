// expect: not foreach-return
// why: returning a call's result only ends the step
export function subject(lines: string[]): string[] {
  const out: string[] = [];
  const note = (text: string): void => void out.push(`# ${text}`);
  lines.forEach((line) => {
    if (line.startsWith("!")) return note(line);
    out.push(line);
  });
  return out;
}

export const ordinary = () => [[["a", "!b"]]];

export const edge = () => [[[]]];
