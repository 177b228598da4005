// expect: any
// why: the counter is a result too
export function subject(ids) {
  const rows = [];
  let row = [];
  let used = 0;
  for (const id of ids) {
    row.push(id);
    if (++used === 3) {
      rows.push(row);
      row = [];
      used = 0;
    }
  }
  if (used > 0) rows.push(row);
  return [rows, used];
}
export const ordinary = () => [[[1, 2, 3, 4, 5, 6, 7]], [[1, 2, 3]]];
export const edge = () => [[[]], [[1]]];
