// expect: any
// why: the scan starts at the outer index and its result drives a swap
export function subject(values) {
  for (let i = 0; i < values.length; i++) {
    let low = i;
    for (let j = i + 1; j < values.length; j++) {
      if (values[j] < values[low]) low = j;
    }
    [values[i], values[low]] = [values[low], values[i]];
  }
  return values;
}

export const ordinary = () => [
  [[5, 2, 9, 4, 7]],
];

export const edge = () => [
  [[]],
  [[2, 2, 1]],
];
