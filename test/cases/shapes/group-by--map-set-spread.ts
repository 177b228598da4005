// expect: group-by
// why: each step sets a copied list with the element appended
interface Reply { id: number; parent: number }
export function subject(replies: Reply[]): Map<number, Reply[]> {
  const threads = new Map<number, Reply[]>();
  for (const reply of replies) threads.set(reply.parent, [...(threads.get(reply.parent) ?? []), reply]);
  return threads;
}

export const ordinary = () => [[[{ id: 1, parent: 9 }, { id: 2, parent: 3 }, { id: 3, parent: 9 }]]];

export const edge = () => [[[]]];
