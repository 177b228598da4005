// expect: any
// why: skipped elements are never tested for the stop
export function subject(rows) {
  const block = [];
  for (const row of rows) {
    if (row.comment) continue;
    if (row.indent === 0) break;
    block.push(row);
  }
  return block;
}

export const ordinary = () => [[[{ comment: false, indent: 2 }, { comment: true, indent: 0 }, { comment: false, indent: 4 }, { comment: false, indent: 0 }]]];

export const edge = () => [[[]]];
