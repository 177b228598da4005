// expect: any
// why: the narrowing of a variable that is assigned later does not reach into a callback
type Row = { id: string; n: number };

export function subject(rows: Row[], target: number | null) {
  if (target === null) target = 3;
  let best: Row | undefined;
  let gap = Infinity;
  for (const row of rows) {
    const distance = Math.abs(row.n - target * 2);
    if (distance < gap) {
      gap = distance;
      best = row;
    }
  }
  target = null;
  return { best, target };
}

export const ordinary = () => [
  [[{ id: "a", n: 5 }, { id: "b", n: 2 }, { id: "c", n: 9 }, { id: "d", n: 4 }], null],
  [[{ id: "a", n: 5 }, { id: "b", n: 2 }, { id: "c", n: 9 }, { id: "d", n: 4 }], 4],
];

export const edge = () => [
  [[], 1],
];
