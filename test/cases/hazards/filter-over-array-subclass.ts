// expect: any
// why: filter on a subclass would build the subclass
class Stack extends Array<number> {}
export function subject(values: number[]) {
  const stack = new Stack();
  stack.push(...values);
  const even: number[] = [];
  for (const value of stack) if (value % 2 === 0) even.push(value);
  return [even instanceof Stack, even.length];
}

export const ordinary = () => [[[1, 2, 4]]];

export const edge = () => [[[]]];
