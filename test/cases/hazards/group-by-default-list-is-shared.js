// expect: any
// why: every key gets the same list
export function subject(pets) {
  const none = [];
  const byKind = {};
  for (const pet of pets) {
    byKind[pet.kind] ??= none;
    byKind[pet.kind].push(pet.name);
  }
  return byKind;
}

export const ordinary = () => [[[{ kind: "cat", name: "a" }, { kind: "dog", name: "b" }]]];

export const edge = () => [[[]]];
