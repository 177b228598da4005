// expect: any
// why: the index of the first difference is read after the loop
export function subject(a, b) {
  let i = 0;
  while (i < a.length && i < b.length) {
    if (a[i] !== b[i]) break;
    i++;
  }
  return a.slice(0, i);
}

export const ordinary = () => [
  [[1, 2, 3], [1, 2, 4]],
  [[1], [1]],
];

export const edge = () => [
  [[], [1]],
];
