// expect: any
// why: groups that stay empty are still present
type Card = { lane: "todo" | "done" };

export function subject(cards: Card[]) {
  const lanes: Record<Card["lane"], Card[]> = { todo: [], done: [] };
  for (const card of cards) (lanes[card.lane] ??= []).push(card);
  return lanes;
}

export const ordinary = () => [
  [[{ lane: "done" }]],
];

export const edge = () => [
  [[]],
];
