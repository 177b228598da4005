// expect: any
// why: the offset itself decides the pause and the label
export async function subject(ids: readonly number[]): Promise<string[]> {
  const log: string[] = [];
  for (let i = 0; i < ids.length; i += 2) {
    const batch = ids.slice(i, i + 2);
    log.push(`${i}: ${await batch.join()}`);
    if (i + 2 < ids.length) log.push("pause");
  }
  return log;
}

export const ordinary = () => [
  [[5, 2, 9, 4, 7]],
];

export const edge = () => [
  [[]],
];
