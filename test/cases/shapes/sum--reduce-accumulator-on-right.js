// expect: sum
// why: the accumulator is the right operand, inside a template
export function subject(parts) {
  return `${parts.reduce((bytes, part) => part.body.length + bytes, 0)} bytes`;
}

export const ordinary = () => [[[{ body: "abc" }, { body: "de" }]]];

export const edge = () => [[[]]];
