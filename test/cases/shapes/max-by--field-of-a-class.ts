// expect: max-by
// why: the winner is a field, which the loop also reads
interface Row { id: string; v: number; w: number }
export function subject(rows: Row[]) {
  class Board {
    leader: Row | null = null;
    rank(all: Row[]) {
      this.leader = null;
      for (const row of all) {
        if (!this.leader || row.v > this.leader.v) this.leader = row;
      }
    }
  }
  const board = new Board();
  board.rank(rows);
  return board.leader;
}
export const ordinary = (): Parameters<typeof subject>[] => [[[{ id: "a", v: 4, w: 1 }, { id: "b", v: 1, w: 9 }, { id: "c", v: 7, w: 3 }]]];
export const edge = (): Parameters<typeof subject>[] => [[[]], [[{ id: "a", v: 2, w: 5 }, { id: "b", v: 2, w: 3 }, { id: "c", v: 2, w: 3 }]], [[{ id: "a", v: NaN, w: 1 }, { id: "b", v: 2, w: 1 }]]];
