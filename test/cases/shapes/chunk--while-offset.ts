// expect: chunk
// why: a while loop advances the offset by hand after each awaited insert
const insertMany = async (rows: string[]) => rows.length;
export async function subject(rows: string[], batchSize = 2): Promise<number[]> {
  const written: number[] = [];
  let offset = 0;
  while (offset < rows.length) {
    const batch = rows.slice(offset, offset + batchSize);
    written.push(await insertMany(batch));
    offset += batchSize;
  }
  return written;
}
export const ordinary = (): Parameters<typeof subject>[] => [
  [["a", "b", "c", "d", "e"]],
  [["a", "b", "c"], 3],
];
export const edge = (): Parameters<typeof subject>[] => [
  [[]],
  [["a", "b", "c"], 1.5],
];
