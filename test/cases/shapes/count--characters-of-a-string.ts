// expect: count
// why: the source is a string, walked by for-of
export function subject(source: string): number {
  let newlines = 0;
  for (const char of source) {
    if (char === "\n") newlines += 1;
  }
  return newlines + 1;
}
export const ordinary = (): Parameters<typeof subject>[] => [
  ["a\nb\nc"],
  ["one"],
];
export const edge = (): Parameters<typeof subject>[] => [
  [""],
  ["\u{1F600}\n"],
];
