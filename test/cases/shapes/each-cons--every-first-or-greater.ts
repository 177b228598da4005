// expect: each-cons | every
// why: every lets index zero through and looks back through its array argument
export function subject(migrations: { version: number }[]): boolean {
  return migrations.every((m, i, all) => i === 0 || m.version === all[i - 1].version + 1);
}
export const ordinary = (): Parameters<typeof subject>[] => [
  [[{ version: 1 }, { version: 2 }, { version: 3 }]],
  [[{ version: 1 }, { version: 3 }]],
];
export const edge = (): Parameters<typeof subject>[] => [
  [[]],
  [[{ version: 9 }]],
];
