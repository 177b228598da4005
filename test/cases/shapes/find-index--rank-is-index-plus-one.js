// expect: find-index
// why: the position is returned one-based, with 0 for absent
export function subject(board, player) {
  for (var place = 0; place < board.length; place++) {
    if (board[place].player === player) return place + 1;
  }
  return 0;
}

export const ordinary = () => [[[{ player: "a" }, { player: "b" }], "b"], [[{ player: "a" }], "z"]];

export const edge = () => [[[], "a"]];
