// expect: any
// why: the second thing indexed is a sparse lookup table
export function subject(lines: string[], notes: Record<number, string>): string[] {
  return lines.map((line, i) => line + ":" + notes[i]);
}

export const ordinary = () => [
  [["a", "b"], { 0: "x", 1: "y" }],
];

export const edge = () => [
  [[], {}],
];
