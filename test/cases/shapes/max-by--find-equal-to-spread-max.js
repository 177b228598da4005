// expect: max-by
// why: the top count is computed by a spread and then searched for
export function subject(options) {
  const mostVotes = Math.max(...options.map((option) => option.votes));
  const winner = options.find((option) => option.votes === mostVotes);
  return winner?.text;
}

export const ordinary = () => [[[{ text: "a", votes: 2 }, { text: "b", votes: 5 }]]];

export const edge = () => [[[]], [[{ text: "a" }, { text: "b", votes: 5 }]]];
