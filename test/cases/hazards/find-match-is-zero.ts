// expect: any
// why: the element found may be 0, and the fallback is not
export function subject(floors: number[], from: number): number {
  for (const floor of floors) {
    if (floor >= from) return floor;
  }
  return -99;
}

export const ordinary = () => [[[-2, 0, 3], -1], [[1], 5]];

export const edge = () => [[[], 1]];
