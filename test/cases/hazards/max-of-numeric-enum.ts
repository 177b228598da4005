// expect: any
// why: the values are members of an enum and index a record by it
enum Risk { None, Some, Grave }
const LABEL: Record<Risk, string> = { [Risk.None]: "ok", [Risk.Some]: "hm", [Risk.Grave]: "no" };
export function subject(checks: { risk: Risk }[]): string {
  let worst = Risk.None;
  for (const check of checks) if (check.risk > worst) worst = check.risk;
  return LABEL[worst];
}

export const ordinary = () => [[[{ risk: 1 }, { risk: 2 }]]];

export const edge = () => [[[]]];
