// expect: sort-by
// why: the key is a position in another list
const ORDER = ["owner", "admin", "member", "guest"];
export function subject(people: { role: string }[]) {
  return [...people].sort((a, b) => ORDER.indexOf(a.role) - ORDER.indexOf(b.role));
}
export const ordinary = (): Parameters<typeof subject>[] => [
  [[{ role: "guest" }, { role: "owner" }, { role: "member" }]],
];
export const edge = (): Parameters<typeof subject>[] => [
  [[]],
  [[{ role: "admin" }, { role: "bot" }, { role: "app" }]],
];
