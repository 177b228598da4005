// expect: any
// why: a string has no filter
export function subject(text: string): number {
  let spaces = 0;
  for (const letter of text) if (letter === " ") spaces++;
  return spaces;
}

export const ordinary = () => [
  ["a b c"],
];

export const edge = () => [
  [""],
];
