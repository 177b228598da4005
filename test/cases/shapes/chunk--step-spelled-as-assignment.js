// expect: chunk
// why: the step is written i = i + n and the length is cached in the header
export function subject(thumbs) {
  var pages = [], perPage = 3;
  for (var i = 0, total = thumbs.length; i < total; i = i + perPage) {
    pages[pages.length] = thumbs.slice(i, i + perPage);
  }
  return pages;
}

export const ordinary = () => [[[1, 2, 3, 4, 5, 6, 7]], [[1, 2, 3]]];

export const edge = () => [[[]]];
