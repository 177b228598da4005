// expect: not every, some
// why: both branches return, so only one element is looked at
export function subject(values) {
  for (const value of values) {
    if (value < 3) return false;
    else return true;
  }
  return true;
}

export const ordinary = () => [
  [[5, 2, 9, 4, 7]],
];

export const edge = () => [
  [[]],
];
