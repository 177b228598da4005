// expect: uniq
// why: a filter callback records composite keys in an outer Set
interface Marker { line: number; code: string }
export function subject(markers: Marker[]): Marker[] {
  const seen = new Set<string>();
  return markers.filter((marker) => {
    const key = `${marker.line}:${marker.code}`;
    if (seen.has(key)) return false;
    seen.add(key);
    return true;
  });
}
export const ordinary = (): Parameters<typeof subject>[] => [
  [[{ line: 1, code: "a" }, { line: 2, code: "a" }, { line: 1, code: "a" }]],
];
export const edge = (): Parameters<typeof subject>[] => [
  [[]],
];
