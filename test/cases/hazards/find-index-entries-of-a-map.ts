// expect: any
// why: entries of a Map give keys, not positions
export function subject(rooms: Map<number, string>, guest: string): number {
  for (const [i, name] of rooms.entries()) {
    if (name === guest) return i;
  }
  return -1;
}

export const ordinary = () => [[new Map([[101, "a"], [205, "b"]]), "b"]];

export const edge = () => [[new Map(), "a"]];
