// expect: any
// why: the offset decides whether a pause follows the batch
export async function subject(ids) {
  const log = [];
  for (let i = 0; i < ids.length; i += 2) {
    log.push(await Promise.resolve(ids.slice(i, i + 2)));
    if (i + 2 < ids.length) log.push("pause");
  }
  return log;
}

export const ordinary = () => [[[1, 2, 3, 4]], [[1, 2, 3, 4, 5]]];

export const edge = () => [[[]]];
