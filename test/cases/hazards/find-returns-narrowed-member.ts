// expect: any
// why: two tests narrow the element to one member of the union
type Shape = { kind: "circle"; r: number } | { kind: "box"; w: number };
export function subject(shapes: Shape[]): { kind: "circle"; r: number } | undefined {
  for (const shape of shapes) {
    if (shape.kind === "circle" && shape.r > 2) return shape;
  }
  return undefined;
}

export const ordinary = () => [[[{ kind: "box", w: 9 }, { kind: "circle", r: 1 }, { kind: "circle", r: 5 }]]];

export const edge = () => [[[]]];
