// expect: chunk-by
// why: the open group is held in a variable and pushed when it is created
interface Line { kind: string; text: string }
interface Hunk { kind: string; lines: Line[] }
export function subject(diff: Line[]): Hunk[] {
  const hunks: Hunk[] = [];
  let current: Hunk | undefined;
  for (const line of diff) {
    if (!current || current.kind !== line.kind) {
      current = { kind: line.kind, lines: [] };
      hunks.push(current);
    }
    current.lines.push(line);
  }
  return hunks;
}
export const ordinary = (): Parameters<typeof subject>[] => [
  [[{ kind: "+", text: "a" }, { kind: "+", text: "b" }, { kind: "-", text: "c" }, { kind: "+", text: "d" }]],
];
export const edge = (): Parameters<typeof subject>[] => [
  [[]],
];
