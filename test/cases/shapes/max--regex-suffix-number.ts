// expect: max
// why: a regex match is the guard and its group is the value
export function subject(names: string[]): string {
  let last = 0;
  for (const name of names) {
    const match = /^Untitled (\d+)$/.exec(name);
    if (match) {
      last = Math.max(last, parseInt(match[1], 10));
    }
  }
  return `Untitled ${last + 1}`;
}
export const ordinary = (): Parameters<typeof subject>[] => [
  [["Untitled 2", "notes", "Untitled 11"]],
];
export const edge = (): Parameters<typeof subject>[] => [
  [[]],
  [["notes"]],
];
