// expect: zip | index-by
// why: headers and cells are joined by index into a record
export function subject(headers: string[], cells: string[]): Record<string, string> {
  const row: Record<string, string> = {};
  for (let col = 0; col < headers.length; col++) {
    row[headers[col].trim()] = cells[col];
  }
  return row;
}
export const ordinary = (): Parameters<typeof subject>[] => [
  [["id", " name"], ["7", "Ada"]],
];
export const edge = (): Parameters<typeof subject>[] => [
  [[], []],
  [["a", "b"], ["1"]],
  [["a"], ["1", "2"]],
  [["__proto__"], ["x"]],
];
