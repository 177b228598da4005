// expect: any
// why: the first sighting counts as 0
export function subject(words) {
  const repeats = {};
  for (const word of words) {
    if (word in repeats) repeats[word]++;
    else repeats[word] = 0;
  }
  return repeats;
}

export const ordinary = () => [
  [["a", "b", "a"]],
];

export const edge = () => [
  [[]],
];
