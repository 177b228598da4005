// expect: any
// why: the keys are objects, compared by identity
type User = { name: string };

export function subject(users: User[], picks: number[]) {
  const votes = new Map<User, number>();
  for (const pick of picks) votes.set(users[pick], (votes.get(users[pick]) ?? 0) + 1);
  return votes;
}

export const ordinary = () => [
  [[{ name: "a" }, { name: "b" }], [1, 0, 1]],
];

export const edge = () => [
  [[], []],
];
