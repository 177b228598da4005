// expect: sort-by
// why: a Map's values are copied and sorted by a defaulted field
export function subject(plugins: Map<string, { name: string; weight?: number }>): string[] {
  return Array.from(plugins.values())
    .sort((a, b) => (a.weight ?? 100) - (b.weight ?? 100))
    .map((plugin) => plugin.name);
}

export const ordinary = () => [[new Map([["a", { name: "a", weight: 7 }], ["b", { name: "b", weight: 2 }]])]];

export const edge = () => [[new Map()], [new Map([["a", { name: "a" }], ["b", { name: "b" }]])]];
