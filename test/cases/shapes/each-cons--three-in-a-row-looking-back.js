// expect: each-cons
// why: starts at two and looks back at both earlier elements
export function subject(rolls) {
  for (let i = 2; i < rolls.length; i++) {
    if (rolls[i] === rolls[i - 1] && rolls[i - 1] === rolls[i - 2]) return true;
  }
  return false;
}

export const ordinary = () => [[[1, 4, 4, 4]], [[1, 2, 3, 4]]];

export const edge = () => [[[]], [[1, 1]]];
