// expect: foreach-return
// why: return false only leaves the callback, so validation always passes
export function subject(files: { bytes: number }[], limit: number): boolean {
  files.forEach((file) => {
    if (file.bytes > limit) {
      return false;
    }
  });
  return true;
}
export const ordinary = (): Parameters<typeof subject>[] => [
  [[{ bytes: 5 }, { bytes: 50 }], 10],
];
export const edge = (): Parameters<typeof subject>[] => [];
