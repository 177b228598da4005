// expect: any
// why: the test removes what it finds
export function subject(guesses, answers) {
  const left = new Set(answers);
  let hits = 0;
  for (let i = guesses.length - 1; i >= 0; i--) if (left.delete(guesses[i]) && i > 0) hits++;
  return hits;
}

export const ordinary = () => [
  [["a", "b", "a"], ["a", "b"]],
];

export const edge = () => [
  [[], []],
];
