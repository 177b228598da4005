// expect: group-by
// why: the bucket is fetched into a let and created when missing; ids are stored
export function subject(nodes: { id: number; parent: number | null }[]) {
  const children = new Map<number | null, number[]>();
  nodes.forEach(({ id, parent }) => {
    let siblings = children.get(parent);
    if (siblings === undefined) {
      siblings = [];
      children.set(parent, siblings);
    }
    siblings.push(id);
  });
  return children;
}
export const ordinary = (): Parameters<typeof subject>[] => [
  [[{ id: 2, parent: 1 }, { id: 3, parent: 2 }, { id: 4, parent: 1 }]],
];
export const edge = (): Parameters<typeof subject>[] => [
  [[]],
  [[{ id: 1, parent: null }]],
];
