// expect: max
// why: the greatest of ISO timestamps, as strings, starting from the previous cursor
export function subject(changes: { modified: string }[], since: string): string {
  let cursor = since;
  for (const { modified } of changes) {
    if (modified > cursor) cursor = modified;
  }
  return cursor;
}
export const ordinary = (): Parameters<typeof subject>[] => [
  [[{ modified: "2023-02-01" }, { modified: "2023-09-01" }, { modified: "2023-04-01" }], "2023-01-01"],
];
export const edge = (): Parameters<typeof subject>[] => [
  [[], "2023"],
  [[{ modified: "2001" }], "2023"],
];
