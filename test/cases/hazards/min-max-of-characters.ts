// expect: any
// why: the source and both results are strings
export function subject(word: string): string {
  let low = "z";
  let high = "a";
  for (const letter of word) {
    if (letter < low) low = letter;
    if (letter > high) high = letter;
  }
  return low + high;
}

export const ordinary = () => [
  ["loop"],
];

export const edge = () => [
  [""],
];
