// expect: flat-map
// why: a reduce spreads each node and its recursively flattened children
interface Menu { id: string; children: Menu[] }
export function subject(menus: Menu[]): string[] {
  return menus.reduce<string[]>((ids, menu) => [...ids, menu.id, ...subject(menu.children)], []);
}
export const ordinary = (): Parameters<typeof subject>[] => [
  [[{ id: "a", children: [{ id: "b", children: [] }] }, { id: "c", children: [] }]],
];
export const edge = (): Parameters<typeof subject>[] => [
  [[]],
];
