// expect: chunk
// why: a row starts whenever there is no room
export function subject(items, size) {
const rows = [];
let room = 0;
for (const item of items) {
if (!room) {
rows.push([]);
room = size;
}
rows.at(-1).push(item);
room--;
}
return rows;
}
export const ordinary = () => [[[1, 2, 3, 4, 5, 6, 7], 3]];
export const edge = () => [[[], 2], [[1, 2], 2], [[1, 2], 1], [[1, 2, 3], 0], [[1, 2, 3, 4], 1.5]];
