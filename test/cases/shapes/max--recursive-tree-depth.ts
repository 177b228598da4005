// expect: max
// why: the value is a recursive call on each child
interface Tree { children?: Tree[] }
export function subject(node: Tree): number {
  let deepest = 0;
  for (const child of node.children ?? []) {
    const depth = subject(child);
    if (depth > deepest) deepest = depth;
  }
  return deepest + 1;
}
export const ordinary = (): Parameters<typeof subject>[] => [
  [{ children: [{ children: [] }, { children: [{ children: [] }] }] }],
];
export const edge = (): Parameters<typeof subject>[] => [
  [{}],
  [{ children: [{}, {}] }],
];
