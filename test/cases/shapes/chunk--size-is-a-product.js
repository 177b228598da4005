// expect: chunk
// why: the size is a product of two constants
export function subject(ids) {
  const rows = 2;
  const perPage = rows * 2;
  const pages = [];
  for (let i = 0; i < ids.length; i += perPage) pages.push(ids.slice(i, i + perPage));
  return pages;
}
export const ordinary = () => [[[1, 2, 3, 4, 5, 6, 7]], [[1, 2, 3]]];
export const edge = () => [[[]], [[1]]];
