// expect: chunk
// why: the size is a defaulted option and each awaited result is spread into one list
const embed = async (texts: string[]) => texts.map((text) => text.length / texts.length);
export async function subject(texts: string[], { batchSize = 2 }: { batchSize?: number } = {}) {
  const vectors: number[] = [];
  for (let start = 0; start < texts.length; start += batchSize) {
    vectors.push(...(await embed(texts.slice(start, start + batchSize))));
  }
  return vectors;
}

export const ordinary = () => [[["a", "bb", "ccc"]], [["a", "bb", "ccc", "d"], { batchSize: 3 }]];

export const edge = () => [[[]], [["a"], { batchSize: 1.5 }]];
