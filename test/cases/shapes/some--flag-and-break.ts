// expect: some
// why: a flag is set before a break, with the test in temporaries
export function subject(walls: { x: number; w: number }[], x: number, w: number): string {
  let blocked = false;
  for (const wall of walls) {
    const pastLeft = x + w > wall.x;
    const beforeRight = x < wall.x + wall.w;
    if (pastLeft && beforeRight) {
      blocked = true;
      break;
    }
  }
  return blocked ? "stop" : "walk";
}
export const ordinary = (): Parameters<typeof subject>[] => [
  [[{ x: 0, w: 2 }, { x: 9, w: 2 }], 8, 2],
  [[{ x: 0, w: 2 }], 5, 1],
];
export const edge = (): Parameters<typeof subject>[] => [
  [[], 0, 1],
];
