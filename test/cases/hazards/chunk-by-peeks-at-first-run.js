// expect: not chunk-by
// why: the run that is extended is the first, not the last
export function subject(moves) {
  const turns = [];
  for (const move of moves) {
    const turn = turns.at(0);
    if (turn && turn[0].side === move.side) turn.push(move);
    else turns.push([move]);
  }
  return turns;
}

export const ordinary = () => [[[{ n: 1, side: "w" }, { n: 2, side: "b" }, { n: 3, side: "b" }, { n: 4, side: "w" }]]];

export const edge = () => [[[]]];
