// expect: any
// why: elements are exchanged through a destructuring assignment
export function subject(mother, father) {
  for (let i = 0; i < mother.length; i++) {
    if (mother[i] < father[i]) [mother[i], father[i]] = [father[i], mother[i]];
  }
  return [mother, father];
}

export const ordinary = () => [[[1, 9], [5, 2]]];

export const edge = () => [[[], []]];
