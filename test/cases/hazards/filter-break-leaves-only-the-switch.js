// expect: not take-while
// why: `break` belongs to the switch
export function subject(tokens) {
  const kept = [];
  for (const token of tokens) {
    switch (token) {
      case "#":
        break;
      default:
        kept.push(token);
    }
  }
  return kept;
}

export const ordinary = () => [
  [["a", "#", "b"]],
];

export const edge = () => [
  [[]],
];
