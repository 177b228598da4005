// expect: any
// why: at(i - 1) reads the last element for the first
export function subject(angles) {
  const turns = [];
  for (let i = 0; i < angles.length; i++) {
    const before = angles.at(i - 1);
    if (before !== undefined) turns.push(angles[i] - before);
  }
  return turns;
}

export const ordinary = () => [[[10, 50, 200]]];

export const edge = () => [[[]]];
