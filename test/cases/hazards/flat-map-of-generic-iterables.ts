// expect: any
// why: the inner values are Iterables, which flatMap does not unpack
export function subject<T>(groups: Iterable<T>[]): T[] {
  const merged: T[] = [];
  for (const group of groups) merged.push(...group);
  return merged;
}

export const ordinary = () => [[[new Set([1, 2]), [3]]]];

export const edge = () => [[[]]];
