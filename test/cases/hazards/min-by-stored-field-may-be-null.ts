// expect: any
// why: the winner's field can be null, which is not the same as having no winner
type Depot = { km: number; label: string | null };

export function subject(depots: Depot[]): string | null {
  let label: string | null = "nowhere";
  let low = Infinity;
  for (const depot of depots) {
    if (depot.km < low) {
      low = depot.km;
      label = depot.label;
    }
  }
  return label;
}

export const ordinary = () => [
  [[{ km: 4, label: "x" }, { km: 1, label: null }]],
  [[{ km: 1, label: "" }]],
];

export const edge = () => [
  [[]],
];
