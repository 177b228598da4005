// expect: any
// why: `Set` is the file's own class
class Set {
  constructor(public games: string[]) {}
}

export function subject(players: string[]): string[] {
  const unique: string[] = [];
  for (const player of players) if (!unique.includes(player)) unique.push(player);
  return new Set(unique).games;
}

export const ordinary = () => [
  [["a", "b", "a"]],
];

export const edge = () => [
  [[]],
];
