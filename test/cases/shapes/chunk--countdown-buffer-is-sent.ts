// expect: chunk
// why: the counter goes with the buffer, and the sending stays
export function subject(items: number[]) {
const sent: string[] = [];
const send = (batch: number[]) => sent.push(batch.join());
let batch: number[] = [];
let left = 3;
for (const item of items) {
batch.push(item);
left -= 1;
if (left <= 0) {
send(batch);
batch = [];
left = 3;
}
}
if (batch.length) send(batch);
return sent;
}
export const ordinary = (): Parameters<typeof subject>[] => [[[1, 1, 2, 3, 3, 3, 1]]];
export const edge = (): Parameters<typeof subject>[] => [[[]], [[7]], [[NaN, NaN, 1]], [[0, -0, 1, -0, 0]]];
