// expect: any
// why: the sort is used only for its effect on the caller's list
export function subject(board) {
  board.rows.sort((a, b) => a.n - b.n);
  return board.rows.length;
}

export const ordinary = () => [
  [{ rows: [{ id: "a", n: 5 }, { id: "b", n: 2 }, { id: "c", n: 9 }, { id: "d", n: 4 }] }],
];

export const edge = () => [
  [{ rows: [] }],
];
