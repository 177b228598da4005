// expect: any
// why: the source has length and slice but is a class declared here
class Rope {
  constructor(private text: string) {}
  get length() { return this.text.length; }
  slice(from: number, to: number) { return `<${this.text.slice(from, to)}>`; }
}
export function subject(text: string): string[] {
  const rope = new Rope(text);
  const parts: string[] = [];
  for (let i = 0; i < rope.length; i += 2) parts.push(rope.slice(i, i + 2));
  return parts;
}

export const ordinary = () => [["abcde"]];

export const edge = () => [[""]];
