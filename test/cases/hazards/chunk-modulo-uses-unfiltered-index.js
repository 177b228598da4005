// expect: any
// why: skipped elements still advance the index that opens a row
export function subject(cells) {
  const rows = [];
  cells.forEach((cell, i) => {
    if (i % 2 === 0) rows.push([]);
    if (cell.hidden) return;
    rows[rows.length - 1].push(cell.id);
  });
  return rows;
}

export const ordinary = () => [[[{ id: 1, hidden: true }, { id: 2, hidden: false }, { id: 3, hidden: false }, { id: 4, hidden: false }]]];

export const edge = () => [[[]]];
