// expect: any
// why: the medals run out, and the rest get a missing partner
const MEDALS = ["gold", "silver"] as const;
export function subject(runners: string[]): string[] {
  const lines: string[] = [];
  for (let i = 0; i < runners.length; i++) {
    lines.push(MEDALS[i] ? `${runners[i]} ${MEDALS[i]}` : runners[i]);
  }
  return lines;
}

export const ordinary = () => [[["a", "b"]]];

export const edge = () => [[["a", "b", "c", "d"]], [["a"]], [[]]];
