// expect: max-by
// why: the key of each team is itself a sum
interface Team { name: string; rounds: number[] }
export function subject(teams: Team[]): string {
  let champion = "";
  let record = -1;
  for (let t = 0; t < teams.length; t++) {
    const { name, rounds } = teams[t];
    const total = rounds.reduce((sum, points) => sum + points, 0);
    if (total <= record) continue;
    record = total;
    champion = name;
  }
  return champion;
}

export const ordinary = () => [[[{ name: "a", rounds: [1, 2] }, { name: "b", rounds: [4, 1] }, { name: "c", rounds: [2] }]]];

export const edge = () => [[[]], [[{ name: "a", rounds: [] }, { name: "b", rounds: [] }]]];
