// expect: any
// why: with sentinel seeds a new minimum is never considered for the maximum
export function subject(values) {
  let low = Infinity;
  let high = -Infinity;
  for (const value of values) {
    if (value < low) low = value;
    else if (value > high) high = value;
  }
  return [low, high];
}

export const ordinary = () => [
  [[9, 4, 6]],
  [[3, 2, 1]],
];

export const edge = () => [
  [[]],
];
