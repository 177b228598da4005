// expect: any
// why: the key is a boolean in a Map, which is no property key
export function subject(users: { name: string; admin: boolean }[]) {
  const byRole = new Map<boolean, { name: string; admin: boolean }[]>();
  for (const user of users) {
    if (!byRole.has(user.admin)) byRole.set(user.admin, []);
    byRole.get(user.admin)!.push(user);
  }
  return byRole.get(true);
}

export const ordinary = () => [[[{ name: "a", admin: true }, { name: "b", admin: false }]]];

export const edge = () => [[[]]];
