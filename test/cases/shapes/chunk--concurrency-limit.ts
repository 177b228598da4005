// expect: chunk
// why: each slice is mapped inside Promise.all and the results are spread into one list
const CONCURRENCY = 2;
const resize = async (file: string) => `${file}@2x`;
export async function subject(files: readonly string[]): Promise<string[]> {
  const done: string[] = [];
  for (let i = 0; i < files.length; i += CONCURRENCY) {
    const results = await Promise.all(files.slice(i, i + CONCURRENCY).map((file) => resize(file)));
    done.push(...results);
  }
  return done;
}
export const ordinary = (): Parameters<typeof subject>[] => [
  [["a", "b", "c"]],
];
export const edge = (): Parameters<typeof subject>[] => [
  [[]],
];
