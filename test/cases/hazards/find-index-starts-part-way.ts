// expect: any
// why: the search starts at an offset and returns the absolute position
export function subject(lines: string[], from: number): number {
  for (let i = from; i < lines.length; i++) {
    if (lines[i].startsWith("p")) return i;
  }
  return -1;
}

export const ordinary = () => [
  [["pear", "fig", "apple", "plum", "kiwi"], 1],
  [["pear", "fig", "apple", "plum", "kiwi"], 4],
];

export const edge = () => [
  [["pear", "fig", "apple", "plum", "kiwi"], -1],
  [[], 0],
];
