// expect: any
// why: the inner loop pushes pairs, which must stay typed and nested
export function subject(graph: Record<string, string[]>): Map<string, string> {
  const edges: [string, string][] = [];
  for (const [parent, children] of Object.entries(graph)) {
    for (const child of children) edges.push([child, parent]);
  }
  return new Map(edges);
}

export const ordinary = () => [[{ a: ["b", "c"], b: ["d"] }]];

export const edge = () => [[{}]];
