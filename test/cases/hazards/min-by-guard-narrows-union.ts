// expect: any
// why: the key exists only on the member that the guard selects
type Shape = { kind: "dot" } | { kind: "disc"; radius: number };

export function subject(shapes: Shape[]): number | undefined {
  let smallest: Extract<Shape, { kind: "disc" }> | undefined;
  for (const shape of shapes) {
    if (shape.kind !== "disc" || shape.radius === 0) continue;
    if (!smallest || shape.radius < smallest.radius) smallest = shape;
  }
  return smallest?.radius;
}

export const ordinary = () => [
  [[{ kind: "dot" }, { kind: "disc", radius: 4 }, { kind: "disc", radius: 0 }, { kind: "disc", radius: 2 }]],
];

export const edge = () => [
  [[]],
  [[{ kind: "dot" }]],
];
