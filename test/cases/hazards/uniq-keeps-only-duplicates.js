// expect: not uniq
// why: the test is inverted and keeps the repeats
export function subject(ids) {
  return ids.filter((id, i) => ids.indexOf(id) !== i);
}

export const ordinary = () => [[[1, 2, 1, 3, 1]]];

export const edge = () => [[[]]];
