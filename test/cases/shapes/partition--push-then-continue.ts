// expect: partition
// why: one list is filled before a continue, the other after it
export function subject(argv: string[]) {
  const flags: string[] = [];
  const files: string[] = [];
  for (const arg of argv) {
    if (arg.startsWith("-")) {
      flags.push(arg);
      continue;
    }
    files.push(arg);
  }
  return { flags, files };
}
export const ordinary = (): Parameters<typeof subject>[] => [
  [["-v", "a.txt", "--all", "b.txt"]],
];
export const edge = (): Parameters<typeof subject>[] => [
  [[]],
  [[""]],
];
