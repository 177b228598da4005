// expect: min-by
// why: array destructuring takes the head of a sorted spread copy
interface Ticket { id: number; due: Date }
export function subject(tickets: readonly Ticket[]): string {
  const [mostUrgent] = [...tickets].sort((a, b) => a.due.getTime() - b.due.getTime());
  return mostUrgent ? `#${mostUrgent.id}` : "all done";
}
export const ordinary = (): Parameters<typeof subject>[] => [
  [[{ id: 1, due: new Date(900) }, { id: 2, due: new Date(100) }, { id: 3, due: new Date(400) }]],
];
export const edge = (): Parameters<typeof subject>[] => [
  [[]],
  [[{ id: 1, due: new Date(5) }, { id: 2, due: new Date(5) }]],
];
