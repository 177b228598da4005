// expect: any
// why: the groups are typed as always present and get a new key afterwards
type Item = { kind: "a" | "b"; n: number };

export function subject(items: readonly Item[]) {
  const groups: Record<string, Item[]> = {};
  for (const item of items) {
    if (!groups[item.kind]) groups[item.kind] = [];
    groups[item.kind].push(item);
  }
  groups.all = [...items];
  return Object.values(groups).map((group) => group.length);
}

export const ordinary = () => [
  [[{ kind: "a", n: 1 }, { kind: "b", n: 2 }, { kind: "a", n: 3 }]],
];

export const edge = () => [
  [[]],
];
