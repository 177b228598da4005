// expect: zip
// why: lengths are checked first, then each argument against its parameter
export function subject(parameters: { name: string; type: string }[], args: unknown[]): true {
  if (parameters.length !== args.length) throw new RangeError("arity");
  for (let i = 0; i < parameters.length; i++) {
    if (typeof args[i] !== parameters[i].type) throw new TypeError(parameters[i].name);
  }
  return true;
}

export const ordinary = () => [[[{ name: "a", type: "string" }, { name: "b", type: "number" }], ["x", 1]]];

export const edge = () => [[[], []], [[{ name: "a", type: "string" }], [1]], [[], [1]]];
