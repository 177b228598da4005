// expect: any
// why: the first element is paired with a seed
export function subject(readings) {
  const deltas = [];
  let previous = 0;
  for (const reading of readings) {
    deltas.push(reading - previous);
    previous = reading;
  }
  return deltas;
}

export const ordinary = () => [
  [[5, 2, 9, 4, 7]],
];

export const edge = () => [
  [[]],
];
