// expect: any
// why: a narrowed property is not narrowed inside a callback
export function subject(names: string[], options: { prefix?: string }): string[] {
  if (options.prefix === undefined) return names;
  const out: string[] = [];
  for (const name of names) out.push(options.prefix.toUpperCase() + name);
  return out;
}

export const ordinary = () => [
  [["pear", "fig", "apple", "plum", "kiwi"], { prefix: "x" }],
  [["pear", "fig", "apple", "plum", "kiwi"], {}],
];

export const edge = () => [
  [[], { prefix: "" }],
];
