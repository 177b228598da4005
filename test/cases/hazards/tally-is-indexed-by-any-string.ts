// expect: any
// why: keys are a literal union but the table is read with any string
export function subject(rolls: ("hit" | "miss")[], asked: string): number {
  const counts: Record<string, number> = {};
  for (const roll of rolls) counts[roll] = (counts[roll] ?? 0) + 1;
  counts.total = rolls.length;
  return counts[asked];
}

export const ordinary = () => [[["hit", "miss", "hit"], "hit"], [["hit"], "total"]];

export const edge = () => [[[], "hit"]];
