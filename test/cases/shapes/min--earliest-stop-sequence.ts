// expect: min
// why: the smallest found position, seeded with the text's length
export function subject(text: string, stops: string[]): string {
  let cut = text.length;
  for (const stop of stops) {
    const at = text.indexOf(stop);
    if (at !== -1 && at < cut) cut = at;
  }
  return text.slice(0, cut);
}

export const ordinary = () => [["one. two! three", ["!", "."]]];

export const edge = () => [["abc", []], ["abc", ["z"]]];
