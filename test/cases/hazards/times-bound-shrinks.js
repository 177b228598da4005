// expect: any
// why: the bound is read again after each pop
export function subject(stack) {
  const popped = [];
  for (let i = 0; i < stack.length; i++) popped.push(stack.pop());
  return popped;
}

export const ordinary = () => [
  [[5, 2, 9, 4, 7]],
];

export const edge = () => [
  [[]],
];
