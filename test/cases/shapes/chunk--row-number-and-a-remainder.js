// expect: chunk
// why: a row number steps at every third index
export function subject(ids) {
  const rows = [];
  let row = -1;
  for (let i = 0; i < ids.length; i++) {
    if (i % 3 === 0) {
      row++;
      rows[row] = [];
    }
    rows[row].push(ids[i]);
  }
  return rows;
}
export const ordinary = () => [[[1, 2, 3, 4, 5, 6, 7]], [[1, 2, 3]]];
export const edge = () => [[[]], [[1]]];
