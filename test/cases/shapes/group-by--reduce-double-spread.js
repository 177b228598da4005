// expect: group-by
// why: the object and the bucket are both copied at every step
export function subject(cards) {
  return cards.reduce((board, card) => ({ ...board, [card.column]: [...(board[card.column] || []), card] }), {});
}
export const ordinary = () => [
  [[{ id: 1, column: "todo" }, { id: 2, column: "done" }, { id: 3, column: "todo" }]],
];
export const edge = () => [
  [[]],
  [[{ id: 1 }]],
  [[{ id: 1, column: "constructor" }]],
];
