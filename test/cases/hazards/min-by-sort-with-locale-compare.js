// expect: any
// why: the order is the locale's, not that of `<`
export function subject(people) {
  return [...people].sort((a, b) => a.name.localeCompare(b.name))[0];
}

export const ordinary = () => [
  [[{ name: "Zoe" }, { name: "adam" }, { name: "Mia" }]],
];

export const edge = () => [
  [[]],
];
