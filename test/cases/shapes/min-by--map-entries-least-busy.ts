// expect: min-by
// why: destructured Map entries; the key is kept and the value is the score
export function subject(pairs: [string, number][]): string {
  const connections = new Map(pairs);
  let chosen: string | undefined;
  let fewest = Number.MAX_SAFE_INTEGER;
  for (const [worker, open] of connections) {
    if (open < fewest) {
      chosen = worker;
      fewest = open;
    }
  }
  if (chosen === undefined) throw new Error("no workers");
  return chosen;
}
export const ordinary = (): Parameters<typeof subject>[] => [
  [[["w1", 4], ["w2", 0], ["w3", 2]]],
];
export const edge = (): Parameters<typeof subject>[] => [
  [[]],
  [[["w1", 1], ["w2", 1]]],
  [[["w1", NaN], ["w2", 1]]],
];
