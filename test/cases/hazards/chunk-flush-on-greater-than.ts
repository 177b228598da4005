// expect: any
// why: the flush comes one element after the limit
const LIMIT = 2;
export function subject(ids: number[]): number[][] {
  const batches: number[][] = [];
  let batch: number[] = [];
  for (const id of ids) {
    batch.push(id);
    if (batch.length > LIMIT) {
      batches.push(batch);
      batch = [];
    }
  }
  if (batch.length) batches.push(batch);
  return batches;
}

export const ordinary = () => [[[1, 2, 3, 4, 5, 6, 7]]];

export const edge = () => [[[]]];
