// expect: any
// why: for…of sees the elements added on the way
export function subject(root) {
  const queue = [root];
  const visit = (node) => {
    queue.push(...(node.children ?? []));
    return node.id;
  };
  const ids = [];
  for (const node of queue) ids.push(visit(node));
  return ids;
}

export const ordinary = () => [
  [{ id: 1, children: [{ id: 2, children: [{ id: 3 }] }] }],
];

export const edge = () => [
  [{ id: 1 }],
];
