// expect: every
// why: unset filters are skipped and any mismatch returns false
export function subject(row: Record<string, string>, filters: Record<string, string | undefined>): boolean {
  for (const [column, wanted] of Object.entries(filters)) {
    if (wanted === undefined) continue;
    if (!row[column].startsWith(wanted)) return false;
  }
  return true;
}
export const ordinary = (): Parameters<typeof subject>[] => [
  [{ city: "Oslo" }, { city: "Os" }],
  [{ city: "Oslo" }, { city: "Be" }],
];
export const edge = (): Parameters<typeof subject>[] => [
  [{}, {}],
  [{}, { city: undefined }],
  [{}, { city: "a" }],
];
