// expect: any
// why: the buffer is flushed on its text length, not its element count
export function subject(words: string[]): string[][] {
  const lines: string[][] = [];
  let line: string[] = [];
  for (const word of words) {
    line.push(word);
    if (line.join("").length >= 4) {
      lines.push(line);
      line = [];
    }
  }
  if (line.length > 0) lines.push(line);
  return lines;
}

export const ordinary = () => [[["a", "bcde", "f", "g", "hi", "j"]]];

export const edge = () => [[[]]];
