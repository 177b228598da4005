// expect: chunk
// why: a text parameter is itself what is left
export function subject(code: string) {
  const parts: string[] = [];
  while (code.length > 0) {
    parts.push(code.substring(0, 3).toUpperCase());
    code = code.substring(3);
  }
  return parts;
}
export const ordinary = (): Parameters<typeof subject>[] => [["abcdefgh"]];
export const edge = (): Parameters<typeof subject>[] => [[""]];
