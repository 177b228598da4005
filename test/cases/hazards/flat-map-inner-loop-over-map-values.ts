// expect: any
// why: the inner source is an iterator
export function subject(tables: Map<string, number>[]): number[] {
  const all: number[] = [];
  for (const table of tables) {
    for (const value of table.values()) all.push(value);
  }
  return all;
}

export const ordinary = () => [
  [[new Map([["a", 1], ["b", 2]]), new Map([["c", 3]])]],
];

export const edge = () => [
  [[]],
];
