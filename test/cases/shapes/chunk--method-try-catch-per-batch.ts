// expect: chunk
// why: a method sends each batch in its own try, with the size read from this
class Uploader {
  private readonly limit = 2;
  failed: number[] = [];
  private async send(ids: number[]): Promise<void> {
    if (ids.includes(13)) throw new Error("rejected");
  }
  async flush(ids: number[]): Promise<void> {
    for (let i = 0; i < ids.length; i += this.limit) {
      const batch = ids.slice(i, i + this.limit);
      try {
        await this.send(batch);
      } catch {
        // keep going: the rest may still succeed
        this.failed.push(...batch);
      }
    }
  }
}
export async function subject(ids: number[]) {
  const uploader = new Uploader();
  await uploader.flush(ids);
  return uploader.failed;
}
export const ordinary = (): Parameters<typeof subject>[] => [
  [[1, 2, 13, 4, 5]],
  [[1]],
];
export const edge = (): Parameters<typeof subject>[] => [
  [[]],
];
