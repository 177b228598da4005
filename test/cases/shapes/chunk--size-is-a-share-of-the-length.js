// expect: chunk
// why: the size is a constant, and the slice has its end in another
export function subject(ids) {
  const size = Math.ceil(ids.length / 3);
  const columns = [];
  for (let i = 0; i < ids.length; i += size) {
    const end = i + size;
    columns.push(ids.slice(i, end).join());
  }
  return columns;
}
export const ordinary = () => [[[1, 2, 3, 4, 5, 6, 7]], [[1, 2, 3]]];
export const edge = () => [[[]], [[1]]];
