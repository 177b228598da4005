// expect: chunk-by
// why: an index loop opens a run at zero or when the key differs from the previous element's
interface Token { text: string; style: "plain" | "bold" }
export function subject(tokens: Token[]): Token[][] {
  const spans: Token[][] = [];
  for (let i = 0; i < tokens.length; i++) {
    if (i === 0 || tokens[i].style !== tokens[i - 1].style) spans.push([]);
    spans[spans.length - 1].push(tokens[i]);
  }
  return spans;
}

export const ordinary = () => [[[{ text: "a", style: "bold" }, { text: "b", style: "bold" }, { text: "c", style: "plain" }, { text: "d", style: "bold" }]]];

export const edge = () => [[[]]];
