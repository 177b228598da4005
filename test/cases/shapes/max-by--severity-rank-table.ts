// expect: max-by
// why: a reduce over strings ranks them through a table and starts from the mildest
type Status = "ok" | "slow" | "degraded" | "down";
const RANK: Record<Status, number> = { ok: 0, slow: 1, degraded: 2, down: 3 };
export function subject(checks: { status: Status }[]): Status {
  return checks.reduce<Status>((worst, { status }) => (RANK[status] > RANK[worst] ? status : worst), "ok");
}
export const ordinary = (): Parameters<typeof subject>[] => [
  [[{ status: "slow" }, { status: "down" }, { status: "ok" }]],
  [[{ status: "slow" }]],
];
export const edge = (): Parameters<typeof subject>[] => [
  [[]],
  [[{ status: "ok" }, { status: "ok" }]],
];
