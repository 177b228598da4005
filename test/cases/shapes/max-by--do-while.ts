// expect: max-by
// why: the test comes after the step
interface Row { id: string; v: number; w: number }
export function subject(rows: Row[]) {
  let top = "";
  let high = -Infinity;
  let i = 0;
  do {
    if (rows[i].v > high) {
      high = rows[i].v;
      top = rows[i].id;
    }
    i++;
  } while (i < rows.length);
  return top;
}
export const ordinary = (): Parameters<typeof subject>[] => [[[{ id: "a", v: 4, w: 1 }, { id: "b", v: 1, w: 9 }, { id: "c", v: 7, w: 3 }]]];
export const edge = (): Parameters<typeof subject>[] => [[[]], [[{ id: "a", v: 2, w: 5 }, { id: "b", v: 2, w: 3 }, { id: "c", v: 2, w: 3 }]], [[{ id: "a", v: NaN, w: 1 }, { id: "b", v: 2, w: 1 }]]];
