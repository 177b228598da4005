// expect: any
// why: the counter marks where the rest begins
export function subject(lines: string[]) {
  const header: string[] = [];
  let i = 0;
  while (i < lines.length && lines[i] !== "---") {
    header.push(lines[i]);
    i++;
  }
  return { header, body: lines.slice(i + 1) };
}

export const ordinary = () => [[["a", "---", "b"]]];

export const edge = () => [[[]]];
