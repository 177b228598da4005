// expect: min-by
// why: one winner among the inner lists of two callbacks
interface Row { id: string; v: number; w: number }
export function subject(teams: { rows: Row[] }[]) {
  let best: Row | undefined;
  let low = Infinity;
  teams.forEach((team) => {
    team.rows.forEach((row) => {
      if (row.w === 0) return;
      if (row.v < low) {
        low = row.v;
        best = row;
      }
    });
  });
  return best;
}
export const ordinary = (): Parameters<typeof subject>[] => [[[{ rows: [] }, { rows: [{ id: "a", v: 4, w: 1 }, { id: "b", v: 1, w: 9 }, { id: "c", v: 7, w: 3 }] }]]];
export const edge = (): Parameters<typeof subject>[] => [[[]], [[{ rows: [{ id: "a", v: 2, w: 5 }, { id: "b", v: 2, w: 3 }, { id: "c", v: 2, w: 3 }] }]]];
