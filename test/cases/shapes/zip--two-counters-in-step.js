// expect: zip
// why: a manual counter beside for-of reaches the partner
export function subject(players, colours) {
  const pieces = [];
  let n = 0;
  for (const player of players) {
    pieces.push({ owner: player.name, colour: colours[n] });
    n++;
  }
  return pieces;
}

export const ordinary = () => [[[{ name: "a" }, { name: "b" }], ["red", "blue"]]];

export const edge = () => [[[], []], [[{ name: "a" }], []]];
