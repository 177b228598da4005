// expect: min-by
// why: the table is a Map
export function subject(loads: Map<string, number>) {
  const least = Math.min(...loads.values());
  return [...loads.keys()].find((host) => loads.get(host) === least);
}
export const ordinary = (): Parameters<typeof subject>[] => [[new Map([["a", 3], ["b", 1]])]];
export const edge = (): Parameters<typeof subject>[] => [[new Map()]];
