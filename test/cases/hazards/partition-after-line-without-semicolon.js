// expect: any
// why: the halves are assigned earlier variables, and a line starting with `[` would continue the one before
export function subject(values) {
  let small, large
  const limit = values.length
  small = []
  large = []
  for (const value of values) {
    if (value < limit) small.push(value)
    else large.push(value)
  }
  ;[small, large] = [large, small]
  return { small, large }
}

export const ordinary = () => [
  [[5, 2, 9, 4, 7]],
];

export const edge = () => [
  [[]],
];
