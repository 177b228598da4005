// expect: some
// why: for-in returns true at the first changed field
export function subject(draft, saved) {
  for (const field in draft) {
    if (draft[field] !== saved[field]) return true;
  }
  return false;
}

export const ordinary = () => [[{ a: 1, b: 2 }, { a: 1, b: 3 }], [{ a: 1 }, { a: 1 }]];

export const edge = () => [[{}, {}], [null, {}]];
