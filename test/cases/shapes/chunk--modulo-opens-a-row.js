// expect: chunk
// why: a new row is opened whenever the index divides evenly
export function subject(keys, columns) {
  const rows = [];
  keys.forEach((key, i) => {
    if (i % columns === 0) rows.push([]);
    rows[rows.length - 1].push(key);
  });
  return rows;
}
export const ordinary = () => [
  [[1, 2, 3, 4, 5, 6, 7], 3],
];
export const edge = () => [
  [[], 3],
  [[1, 2], 0],
  [[1, 2, 3, 4], 1.5],
];
