// expect: not tally
// why: `|| 0 + 1` never counts past one
export function subject(words) {
  const counts = {};
  for (const word of words) counts[word] = counts[word] || 0 + 1;
  return counts;
}

export const ordinary = () => [
  [["a", "b", "a"]],
];

export const edge = () => [
  [[]],
];
