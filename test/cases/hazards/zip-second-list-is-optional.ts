// expect: any
// why: the second list may be missing and is read only behind a test
export function subject(names: string[], labels?: string[]): string[] {
  const out: string[] = [];
  for (let i = 0; i < names.length; i++) {
    out.push(labels ? names[i] + labels[i] : names[i]);
  }
  return out;
}

export const ordinary = () => [
  [["pear", "fig", "apple", "plum", "kiwi"], ["pear", "fig", "apple", "plum", "kiwi"]],
  [["pear", "fig", "apple", "plum", "kiwi"]],
];

export const edge = () => [
  [[]],
];
