// expect: not missing-accumulator
// why: the switch covers the whole union, and the declared return type proves it
type Op = { kind: "add"; n: number } | { kind: "double" };
export function subject(ops: Op[]): number {
  return ops.reduce((value, op): number => {
    switch (op.kind) {
      case "add":
        return value + op.n;
      case "double":
        return value * 2;
    }
  }, 0);
}

export const ordinary = () => [[[{ kind: "add", n: 2 }, { kind: "double" }]]];

export const edge = () => [[[]]];
