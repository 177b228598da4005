// expect: any
// why: the holder carries over from one group to the next
export function subject(groups) {
  const leaders = [];
  let best = null;
  for (const group of groups) {
    for (const row of group) {
      if (best === null || row.n < best.n) best = row;
    }
    leaders.push(best);
  }
  return leaders;
}

export const ordinary = () => [
  [[[{ id: "a", n: 1 }], [{ id: "a", n: 5 }, { id: "b", n: 2 }, { id: "c", n: 9 }, { id: "d", n: 4 }]]],
];

export const edge = () => [
  [[[], [{ id: "a", n: 5 }, { id: "b", n: 2 }, { id: "c", n: 9 }, { id: "d", n: 4 }]]],
];
