// expect: index-by
// why: each step merges one computed key
export function subject(users) {
  return users.reduce((byId, user) => Object.assign(byId, { [user.id]: user.name }), {});
}
export const ordinary = () => [[[{ id: "a", name: "Ada" }, { id: "b", name: "Bo" }]]];
export const edge = () => [[[]], [[{ id: "__proto__", name: "x" }]]];
