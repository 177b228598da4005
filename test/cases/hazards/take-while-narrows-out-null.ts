// expect: any
// why: the stop test narrows what is pushed
export function subject(slots: (string | null)[]): number[] {
  const filled: string[] = [];
  for (const slot of slots) {
    if (slot === null || slot === "end") break;
    filled.push(slot);
  }
  return filled.map((slot) => slot.length);
}

export const ordinary = () => [[["ab", "c", "end", "d"]]];

export const edge = () => [[["a", null, "b"]], [[]]];
