// expect: chunk
// why: the counter goes back to 0 through %
export function subject(items, size) {
const pages = [];
let page = [];
let filled = 0;
items.forEach((item) => {
page.push(item);
filled = (filled + 1) % size;
if (filled === 0) {
pages.push(page);
page = [];
}
});
if (filled) pages.push(page);
return pages;
}
export const ordinary = () => [[[1, 2, 3, 4, 5, 6, 7], 3]];
export const edge = () => [[[], 2], [[1, 2], 2], [[1, 2], 1], [[1, 2, 3], 0], [[1, 2, 3, 4], 1.5]];
