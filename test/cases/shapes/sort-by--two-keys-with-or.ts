// expect: sort-by
// why: a second key breaks ties through ||
export function subject(spots: { line: number; column: number }[]) {
  return spots.filter((spot) => spot.line > 0).sort((a, b) => a.line - b.line || a.column - b.column);
}
export const ordinary = (): Parameters<typeof subject>[] => [
  [[{ line: 3, column: 1 }, { line: 1, column: 9 }, { line: 2, column: 2 }]],
];
export const edge = (): Parameters<typeof subject>[] => [
  [[]],
  [[{ line: 1, column: 9 }, { line: 1, column: 2 }]],
];
