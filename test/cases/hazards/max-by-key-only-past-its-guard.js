// expect: any
// why: the key is needed twice, and may be computed only for elements that pass the guard
export function subject(rows, weigh) {
  let best = null;
  let top = 0;
  for (const row of rows) {
    if (!row.cell) continue;
    if (weigh(row.cell.value) > top) {
      top = weigh(row.cell.value);
      best = row;
    }
  }
  return best;
}
export const ordinary = () => [[[{ cell: { value: 1 } }, {}, { cell: { value: 3 } }], Math.abs]];
export const edge = () => [[[], Math.abs]];
