// expect: min-by
// why: an object pattern assigns the winner and its key
interface Row { id: string; v: number; w: number }
export function subject(rows: Row[]) {
  let best: Row | undefined;
  let low = Infinity;
  rows.forEach((row) => {
    if (row.v < low) ({ best, low } = { best: row, low: row.v });
  });
  return best;
}
export const ordinary = (): Parameters<typeof subject>[] => [[[{ id: "a", v: 4, w: 1 }, { id: "b", v: 1, w: 9 }, { id: "c", v: 7, w: 3 }]]];
export const edge = (): Parameters<typeof subject>[] => [[[]], [[{ id: "a", v: 2, w: 5 }, { id: "b", v: 2, w: 3 }, { id: "c", v: 2, w: 3 }]], [[{ id: "a", v: NaN, w: 1 }, { id: "b", v: 2, w: 1 }]]];
