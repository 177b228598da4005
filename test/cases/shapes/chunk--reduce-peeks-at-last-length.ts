// expect: chunk
// why: a reduce starts a new group when the last one is full
export function subject(guests: string[], seats: number): string[][] {
  return guests.reduce((tables, guest) => {
    const last = tables[tables.length - 1];
    if (!last || last.length === seats) {
      tables.push([guest]);
    } else {
      last.push(guest);
    }
    return tables;
  }, [] as string[][]);
}
export const ordinary = (): Parameters<typeof subject>[] => [
  [["a", "b", "c", "d", "e"], 2],
];
export const edge = (): Parameters<typeof subject>[] => [
  [[], 2],
  [["a", "b"], 0],
];
