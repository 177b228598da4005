// expect: any
// why: the state spans two loops and stores both elements
export function subject(riders, cabs) {
  let pair = null;
  let least = Infinity;
  for (const rider of riders) {
    for (const cab of cabs) {
      const gap = Math.abs(rider - cab);
      if (gap < least) {
        least = gap;
        pair = [rider, cab];
      }
    }
  }
  return pair;
}

export const ordinary = () => [[[1, 20], [2, 30]]];

export const edge = () => [[[], []]];
