// expect: sum
// why: each entry is added with a sign that a ternary picks
export function subject(entries: { kind: "in" | "out"; cents: number }[]): number {
  let net = 0;
  for (let i = 0; i < entries.length; i++) {
    const { kind, cents } = entries[i];
    net = net + (kind === "in" ? cents : -cents);
  }
  return net;
}

export const ordinary = () => [[[{ kind: "in", cents: 9 }, { kind: "out", cents: 4 }]]];

export const edge = () => [[[]]];
