// expect: any
// why: sort returns the same tuple type, which the result needs
export function subject(a: { x: number }, b: { x: number }): [{ x: number }, { x: number }] {
  const ends: [{ x: number }, { x: number }] = [a, b];
  return ends.sort((p, q) => p.x - q.x);
}

export const ordinary = () => [[{ x: 5 }, { x: 1 }]];

export const edge = () => [[{ x: 1 }, { x: 1 }]];
