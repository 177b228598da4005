// expect: not chunk
// why: there is always room, so an empty page may be added
export function subject(items, size) {
const pages = [];
let page = [];
let room = size;
for (const item of items) {
page.push(item);
if (--room === 0) {
pages.push(page);
page = [];
room = size;
}
}
if (room > 0) pages.push(page);
return pages;
}
export const ordinary = () => [[[1, 2, 3, 4], 2]];
export const edge = () => [[[], 2], [[1, 2], 2], [[1, 2], 1], [[1, 2, 3], 0], [[1, 2, 3, 4], 1.5]];
