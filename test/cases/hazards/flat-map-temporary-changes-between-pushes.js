// expect: any
// why: the same name stands for two values
export function subject(bonds) {
  const ends = [];
  for (const bond of bonds) {
    let atom = bond[0];
    ends.push(atom);
    atom = bond[1];
    ends.push(atom);
  }
  return ends;
}
export const ordinary = () => [[[[1, 2], [3, 4]]]];
export const edge = () => [[[]]];
