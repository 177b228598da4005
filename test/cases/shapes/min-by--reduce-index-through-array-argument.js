// expect: min-by
// why: the accumulator is an index, read back through the fourth callback argument
export function subject(columnHeights, cardHeight) {
  const column = columnHeights.reduce((lowest, height, i, all) => (height < all[lowest] ? i : lowest), 0);
  columnHeights[column] += cardHeight;
  return column;
}
export const ordinary = () => [
  [[300, 120, 240], 50],
  [[0, 10], 5],
];
export const edge = () => [
  [[], 5],
  [[0, 0, 0], 5],
  [[NaN, 2], 5],
];
