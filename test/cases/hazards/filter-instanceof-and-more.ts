// expect: any
// why: the compound test narrows in the loop but infers no predicate
export function subject(values: unknown[]): string[] {
  const words: string[] = [];
  for (const value of values) {
    if (typeof value === "string" && value.length > 1) words.push(value);
  }
  return words;
}

export const ordinary = () => [
  [["ab", 1, "c", null]],
];

export const edge = () => [
  [[]],
];
