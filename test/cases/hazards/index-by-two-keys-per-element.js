// expect: any
// why: each element is stored under its name and its alias
export function subject(flags) {
  const lookup = {};
  for (const flag of flags) {
    lookup[flag.name] = flag;
    lookup[flag.alias] = flag;
  }
  return lookup;
}

export const ordinary = () => [[[{ name: "help", alias: "h" }, { name: "all", alias: "a" }]]];

export const edge = () => [[[]]];
