// expect: min-by
// why: a helper gives the distance and the word is used in a message
function mismatch(a: string, b: string): number {
  return Math.abs(a.length - b.length) + [...a].filter((letter) => !b.includes(letter)).length;
}
export function subject(typed: string, commands: string[]): string {
  let suggestion: string | undefined;
  let bestDistance = 3; // anything further is noise
  for (const command of commands) {
    const distance = mismatch(typed, command);
    if (distance < bestDistance) {
      suggestion = command;
      bestDistance = distance;
    }
  }
  return suggestion ? `did you mean ${suggestion}?` : "unknown command";
}

export const ordinary = () => [["stat", ["commit", "start", "status"]], ["zzzzzzzzzzzz", ["add"]]];

export const edge = () => [["a", []], ["ab", ["ac", "ad"]]];
