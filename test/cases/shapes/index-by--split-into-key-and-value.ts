// expect: index-by
// why: key and value both come from one destructured temporary
export function subject(header: string): Record<string, string> {
  const cookies: Record<string, string> = {};
  for (const part of header.split("; ")) {
    const [name, value = ""] = part.split("=");
    cookies[name] = decodeURIComponent(value);
  }
  return cookies;
}
export const ordinary = (): Parameters<typeof subject>[] => [
  ["theme=dark; q=a%20b"],
];
export const edge = (): Parameters<typeof subject>[] => [
  [""],
  ["a=1; a=2"],
  ["a=%"],
];
