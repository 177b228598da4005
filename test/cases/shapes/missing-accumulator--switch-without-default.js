// expect: missing-accumulator
// why: a switch with no default falls out of the callback
export function subject(moves) {
  return moves.reduce((stock, move) => {
    switch (move.type) {
      case "in":
        return stock + move.units;
      case "out":
        return stock - move.units;
    }
  }, 0);
}
export const ordinary = () => [
  [[{ type: "in", units: 5 }, { type: "out", units: 2 }]],
  [[{ type: "audit", units: 0 }]],
];
export const edge = () => [];
