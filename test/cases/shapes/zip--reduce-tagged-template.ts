// expect: zip
// why: a reduce joins each piece with the value at its index
export function subject(pieces: string[], values: (string | number)[]): string {
  return pieces.reduce((text, piece, i) => text + piece + (values[i] ?? ""), "");
}
export const ordinary = (): Parameters<typeof subject>[] => [
  [["a=", ", b="], [1, "two"]],
];
export const edge = (): Parameters<typeof subject>[] => [
  [[], []],
  [["a=", ";"], [1]],
  [["a"], [1, 2]],
];
