// expect: any
// why: the table is a WeakMap, and is passed on as one
const has = (table: WeakMap<object, number>, key: object) => [table.get(key), String(table)];
export function subject(nodes: { depth: number }[]) {
  const depths = new WeakMap<object, number>();
  for (const node of nodes) depths.set(node, node.depth);
  return has(depths, nodes[0]);
}

export const ordinary = () => [[[{ depth: 2 }, { depth: 5 }]]];

export const edge = () => [[[]]];
