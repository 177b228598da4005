// expect: filter
// why: the test narrows the type, so the result has no nulls
export function subject(slots: (string | null)[]): string[] {
  const equipped: string[] = [];
  for (let i = 0; i < slots.length; i++) {
    const item = slots[i];
    if (item !== null) equipped.push(item);
  }
  return equipped;
}
export const ordinary = (): Parameters<typeof subject>[] => [
  [["sword", null, "ring"]],
];
export const edge = (): Parameters<typeof subject>[] => [
  [[]],
  [[null, ""]],
];
