// expect: every
// why: the flag stops the loop from its header
export function subject(filters, row) {
  let matches = true;
  for (let i = 0; i < filters.length && matches; i++) {
    if (row[filters[i].field] !== filters[i].value) matches = false;
  }
  return matches ? row : null;
}

export const ordinary = () => [[[{ field: "a", value: 1 }], { a: 1 }], [[{ field: "a", value: 1 }, { field: "b", value: 2 }], { a: 1, b: 3 }]];

export const edge = () => [[[], {}]];
