// expect: each-cons
// why: all but the last are mapped, reading the next from the original
export function subject(edges) {
  return edges.slice(0, -1).map((lower, i) => `${lower}-${edges[i + 1]}`);
}

export const ordinary = () => [[[0, 10, 50, 100]]];

export const edge = () => [[[]], [[1]]];
