// expect: some
// why: a forEach sets a flag and never stops
export function subject(values, initial) {
  let dirty = false;
  Object.keys(values).forEach((field) => {
    if (values[field] !== initial[field]) {
      dirty = true;
    }
  });
  return dirty;
}
export const ordinary = () => [
  [{ a: 1, b: 2 }, { a: 1, b: 3 }],
  [{ a: 1 }, { a: 1 }],
];
export const edge = () => [
  [{}, {}],
  [{ a: NaN }, { a: NaN }],
];
