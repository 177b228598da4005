// expect: min-by
// why: an inner loop picks the column that the outer loop then grows
export function subject(heights) {
  const columns = [{ px: 0, items: [] }, { px: 1, items: [] }, { px: 2, items: [] }];
  for (const height of heights) {
    let shortest = columns[0];
    for (const column of columns) if (column.px < shortest.px) shortest = column;
    shortest.items.push(height);
    shortest.px += height;
  }
  return columns;
}

export const ordinary = () => [[[30, 10, 50, 7, 100]]];

export const edge = () => [[[]], [[1, 1, 1]]];
