// expect: any
// why: the list shrinks as it is walked
export function subject(values) {
  for (let i = 1; i < values.length; i++) {
    if (values[i] === values[i - 1]) values.splice(i, 1);
  }
  return values;
}

export const ordinary = () => [
  [[1, 1, 1, 2, 2]],
];

export const edge = () => [
  [[]],
];
