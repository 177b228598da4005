// expect: index-by
// why: a Map is filled by id and used straight away for a join
interface User { id: number; name: string }
export function subject(users: User[], authorIds: number[]) {
  const usersById = new Map<number, User>();
  users.forEach((user) => usersById.set(user.id, user));
  return authorIds.map((id) => usersById.get(id)?.name);
}
export const ordinary = (): Parameters<typeof subject>[] => [
  [[{ id: 1, name: "a" }, { id: 2, name: "b" }], [2, 1]],
];
export const edge = (): Parameters<typeof subject>[] => [
  [[], [1]],
  [[{ id: 1, name: "a" }, { id: 1, name: "b" }], [1]],
];
