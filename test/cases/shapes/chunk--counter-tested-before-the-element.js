// expect: chunk
// why: the counter is tested before the element is added
export function subject(ids) {
  const rows = [];
  let row = [];
  let used = 0;
  ids.forEach((id) => {
    if (used === 3) {
      rows.push(row);
      row = [];
      used = 0;
    }
    row.push(id);
    used += 1;
  });
  if (row.length) rows.push(row);
  return rows;
}
export const ordinary = () => [[[1, 2, 3, 4, 5, 6, 7]], [[1, 2, 3]]];
export const edge = () => [[[]], [[1]]];
