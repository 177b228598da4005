// expect: min-by
// why: a while loop finds the index of the cheapest node, which is then removed
export function subject(open) {
  let lowest = 0;
  let i = 1;
  while (i < open.length) {
    if (open[i].g + open[i].h < open[lowest].g + open[lowest].h) {
      lowest = i;
    }
    i++;
  }
  return open.splice(lowest, 1)[0];
}
export const ordinary = () => [
  [[{ g: 4, h: 4 }, { g: 1, h: 2 }, { g: 0, h: 9 }]],
];
export const edge = () => [
  [[]],
  [[{ g: 1, h: 2 }, { g: 2, h: 1 }]],
  [[{}, { g: 1, h: 1 }]],
];
