// expect: any
// why: unseen statuses must stay at zero
type Status = "open" | "held" | "done";
export function subject(tickets: { status: Status }[]): Record<Status, number> {
  const counts: Record<Status, number> = { open: 0, held: 0, done: 0 };
  for (const ticket of tickets) counts[ticket.status] = (counts[ticket.status] ?? 0) + 1;
  return counts;
}

export const ordinary = () => [[[{ status: "done" }, { status: "done" }]]];

export const edge = () => [[[]]];
