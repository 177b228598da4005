// expect: find-index
// why: a while loop returns its counter
export function subject(steps) {
  let i = 0;
  while (i < steps.length) {
    if (!steps[i].complete) return i;
    i++;
  }
  return -1;
}
export const ordinary = () => [
  [[{ complete: true }, { complete: false }]],
  [[{ complete: true }]],
];
export const edge = () => [
  [[]],
  [[{}]],
];
