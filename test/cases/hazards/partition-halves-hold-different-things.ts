// expect: any
// why: one half gets elements and the other their ids
export function subject(rows: { id: number; ok: boolean }[]) {
  const kept: { id: number; ok: boolean }[] = [];
  const droppedIds: number[] = [];
  for (const row of rows) {
    if (row.ok) kept.push(row);
    else droppedIds.push(row.id);
  }
  return { kept, droppedIds };
}

export const ordinary = () => [[[{ id: 1, ok: true }, { id: 2, ok: false }]]];

export const edge = () => [[[]]];
