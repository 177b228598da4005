// expect: zip
// why: each pair is awaited in turn, with a continue for unchanged ones
export async function subject(oldPaths: string[], newPaths: string[]): Promise<string[]> {
  const journal: string[] = [];
  const rename = async (from: string, to: string) => void journal.push(`${from} -> ${to}`);
  for (let i = 0; i < oldPaths.length; i++) {
    if (oldPaths[i] === newPaths[i]) continue;
    await rename(oldPaths[i], newPaths[i]);
  }
  return journal;
}
export const ordinary = (): Parameters<typeof subject>[] => [
  [["a", "b", "c"], ["x", "b", "z"]],
];
export const edge = (): Parameters<typeof subject>[] => [
  [[], []],
  [["a", "b"], ["x"]],
  [["a"], ["x", "y"]],
];
