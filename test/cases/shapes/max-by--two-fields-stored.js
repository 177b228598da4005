// expect: max-by
// why: two fields of the winner are stored in separate variables
export function subject(players) {
  let name = "nobody";
  let club = "";
  let goals = -1;
  players.forEach((player) => {
    if (player.goals > goals) {
      goals = player.goals;
      name = player.name;
      club = player.club;
    }
  });
  return `${name} ${club}`;
}
export const ordinary = () => [
  [[{ name: "Ana", club: "N", goals: 3 }, { name: "Bo", club: "S", goals: 8 }]],
];
export const edge = () => [
  [[]],
  [[{ name: "A", club: "N", goals: 0 }, { name: "B", club: "S", goals: 0 }]],
  [[{ name: "A" }]],
];
