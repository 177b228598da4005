// expect: not zip
// why: the second list is a field of the current element
export function subject(rows) {
  const diagonal = [];
  for (let i = 0; i < rows.length; i++) {
    const row = rows[i];
    diagonal.push(row.cells[i]);
  }
  return diagonal;
}

export const ordinary = () => [
  [[{ cells: [1, 2] }, { cells: [3, 4] }]],
];

export const edge = () => [
  [[]],
];
