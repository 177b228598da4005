// expect: chunk
// why: a row starts whenever the column is 0
export function subject(items, size) {
const rows = [];
let column = 0;
for (const item of items) {
if (column === 0) rows.push([]);
rows[rows.length - 1].push(item);
column = (column + 1) % size;
}
return rows;
}
export const ordinary = () => [[[1, 2, 3, 4, 5, 6, 7], 3]];
export const edge = () => [[[], 2], [[1, 2], 2], [[1, 2], 1], [[1, 2, 3], 0], [[1, 2, 3, 4], 1.5]];
