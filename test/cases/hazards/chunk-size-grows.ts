// expect: any
// why: the size doubles after each piece
export function subject(items: string[]): string[][] {
  const waves: string[][] = [];
  let size = 1;
  const grow = () => (size *= 2);
  for (let i = 0; i < items.length; i += size) {
    waves.push(items.slice(i, i + size));
    grow();
  }
  return waves;
}

export const ordinary = () => [
  [["pear", "fig", "apple", "plum", "kiwi"]],
];

export const edge = () => [
  [[]],
];
