// expect: missing-accumulator
// why: the return sits inside the if, so a skipped element loses the list
export function subject(users) {
  return users.reduce((names, user) => {
    if (user.active) {
      names.push(user.name);
      return names;
    }
  }, []);
}
export const ordinary = () => [
  [[{ name: "a", active: true }, { name: "b", active: true }]],
  [[{ name: "a", active: true }, { name: "b", active: false }]],
];
export const edge = () => [];
