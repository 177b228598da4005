// expect: chunk
// why: the counter runs on, and its remainder says when the buffer is full
export function subject(ids) {
  const rows = [];
  let row = [];
  let seen = 0;
  for (const id of ids) {
    row.push(id);
    seen++;
    if (seen % 3 === 0) {
      rows.push(row);
      row = [];
    }
  }
  if (row.length > 0) rows.push(row);
  return rows;
}
export const ordinary = () => [[[1, 2, 3, 4, 5, 6, 7]], [[1, 2, 3]]];
export const edge = () => [[[]], [[1]]];
