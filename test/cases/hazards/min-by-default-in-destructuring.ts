// expect: any
// why: the key has a default in the loop head that the stored value shares
export function subject(rules: { name: string; order?: number }[]) {
  let first = "";
  let lowest = Infinity;
  for (const { name, order = 0 } of rules) {
    if (order < lowest) {
      lowest = order;
      first = name;
    }
  }
  return { first, lowest };
}

export const ordinary = () => [[[{ name: "a", order: 3 }, { name: "b", order: 1 }]]];

export const edge = () => [[[{ name: "a", order: 3 }, { name: "b" }]], [[]]];
