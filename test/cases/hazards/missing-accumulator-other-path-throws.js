// expect: not missing-accumulator
// why: every path returns or throws
export function subject(moves) {
  return moves.reduce((at, move) => {
    switch (move) {
      case "up":
        return at + 1;
      case "down":
        return at - 1;
      default:
        throw new Error(move);
    }
  }, 0);
}

export const ordinary = () => [
  [["up", "up", "down"]],
];

export const edge = () => [
  [["left"]],
  [[]],
];
