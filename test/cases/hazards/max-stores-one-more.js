// expect: any
// why: what is stored is the compared value plus one
export function subject(rows) {
  let nextId = 0;
  for (const row of rows) {
    if (row.id > nextId) nextId = row.id + 1;
  }
  return nextId;
}

export const ordinary = () => [[[{ id: 3 }, { id: 4 }]], [[{ id: 9 }, { id: 2 }]]];

export const edge = () => [[[]]];
