// expect: find
// why: walks from the end and returns the last match
interface Turn { role: string; text: string }
export function subject(turns: Turn[]): Turn | undefined {
  for (let i = turns.length - 1; i >= 0; i--) {
    if (turns[i].role === "user") return turns[i];
  }
  return undefined;
}
export const ordinary = (): Parameters<typeof subject>[] => [
  [[{ role: "user", text: "a" }, { role: "user", text: "b" }, { role: "bot", text: "c" }]],
];
export const edge = (): Parameters<typeof subject>[] => [
  [[]],
  [[{ role: "bot", text: "c" }]],
];
