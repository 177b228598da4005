// expect: any
// why: each value looks up an earlier entry
export function subject(nodes) {
  const paths = {};
  for (const node of nodes) paths[node.id] = (paths[node.parent] ?? "") + "/" + node.id;
  return paths;
}

export const ordinary = () => [
  [[{ id: "a" }, { id: "b", parent: "a" }]],
];

export const edge = () => [
  [[]],
];
