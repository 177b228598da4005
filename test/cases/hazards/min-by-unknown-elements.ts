// expect: any
// why: the elements are unknown until typeof narrows them
export function subject(values: unknown[]): string | undefined {
  let shortest: string | undefined;
  for (const value of values) {
    if (typeof value !== "string" || value.startsWith("#")) continue;
    if (shortest === undefined || value.length < shortest.length) shortest = value;
  }
  return shortest?.toUpperCase();
}

export const ordinary = () => [[["abc", 4, "#", "de"]]];

export const edge = () => [[[]]];
