// expect: any
// why: the pushed literal is a tuple with a literal type only because of the annotation
export function subject(names: string[]): number {
  const entries: [string, { mode: "on" | "off"; size: number }][] = [];
  for (const name of names) entries.push([name, { mode: "on", size: name.length }]);
  entries.push(["", { mode: "off", size: 0 }]);
  return new Map(entries).size;
}

export const ordinary = () => [
  [["pear", "fig", "apple", "plum", "kiwi"]],
];

export const edge = () => [
  [[]],
];
