// expect: falsy-zero
// why: a priority of 0 is the most urgent, yet the guard skips it
export function subject(rules: { name: string; priority?: number }[]): string {
  let name = "";
  let lowest = Infinity;
  rules.forEach((rule) => {
    if (!rule.priority) return;
    if (rule.priority < lowest) {
      lowest = rule.priority;
      name = rule.name;
    }
  });
  return name;
}

export const ordinary = () => [[[{ name: "a", priority: 2 }, { name: "b", priority: 0 }]]];

export const edge = () => [];
