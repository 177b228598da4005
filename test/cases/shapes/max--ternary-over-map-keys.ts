// expect: max
// why: a ternary reassigns the maximum over a Map's keys
export function subject(snapshots: Map<number, string>): number {
  let latest = -1;
  for (const version of snapshots.keys()) latest = version > latest ? version : latest;
  return latest;
}

export const ordinary = () => [[new Map([[3, "a"], [8, "b"], [5, "c"]])]];

export const edge = () => [[new Map()], [new Map([[NaN, "a"], [-4, "b"]])]];
