// expect: not chunk
// why: the first page has a size of its own
export function subject(items, size) {
const pages = [];
let page = [];
let room = size;
for (const item of items) {
page.push(item);
if (--room === 0) {
pages.push(page);
page = [];
room = size + 1;
}
}
if (page.length > 0) pages.push(page);
return pages;
}
export const ordinary = () => [[[1, 2, 3, 4, 5, 6, 7], 3]];
export const edge = () => [[[], 2], [[1, 2], 2], [[1, 2], 1], [[1, 2, 3], 0], [[1, 2, 3, 4], 1.5]];
