// expect: any
// why: elements without a key are grouped under "undefined"
export function subject(pets: { name: string; owner?: string }[]) {
  const groups: Record<string, typeof pets> = {};
  for (const pet of pets) {
    const key = pet.owner as string;
    (groups[key] ||= []).push(pet);
  }
  return groups;
}

export const ordinary = () => [
  [[{ name: "a", owner: "x" }, { name: "b", owner: "x" }]],
];

export const edge = () => [
  [[{ name: "a", owner: "x" }, { name: "b" }]],
  [[]],
];
