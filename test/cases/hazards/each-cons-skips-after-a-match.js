// expect: any
// why: a match consumes both elements
export function subject(tokens) {
  const doubles = [];
  for (let i = 0; i < tokens.length - 1; i++) {
    if (tokens[i] === tokens[i + 1]) {
      doubles.push(tokens[i]);
      i++;
    }
  }
  return doubles;
}

export const ordinary = () => [
  [["a", "a", "a", "b"]],
];

export const edge = () => [
  [[]],
];
