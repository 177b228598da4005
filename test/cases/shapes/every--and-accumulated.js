// expect: every
// why: the flag is anded with each test
export function subject(players) {
  let allReady = true;
  for (const player of players) {
    allReady = allReady && player.state === "ready";
  }
  return allReady && players.length > 1;
}
export const ordinary = () => [
  [[{ state: "ready" }, { state: "ready" }]],
  [[{ state: "away" }, { state: "ready" }]],
];
export const edge = () => [
  [[]],
  [[{}]],
];
