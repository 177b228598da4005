// expect: max-by
// why: the key is an overlap built from four temporaries, with a guard between them
interface Span { start: number; size: number }
export function subject(displays: Span[], win: Span): Span | undefined {
  let owner: Span | undefined;
  let largest = -1;
  for (let i = 0; i < displays.length; i++) {
    const display = displays[i];
    const left = Math.max(display.start, win.start);
    const right = Math.min(display.start + display.size, win.start + win.size);
    if (right <= left) continue;
    const overlap = right - left;
    if (overlap > largest) {
      largest = overlap;
      owner = display;
    }
  }
  return owner;
}
export const ordinary = (): Parameters<typeof subject>[] => [
  [[{ start: 0, size: 100 }, { start: 100, size: 100 }, { start: 200, size: 50 }], { start: 90, size: 40 }],
];
export const edge = (): Parameters<typeof subject>[] => [
  [[], { start: 0, size: 1 }],
  [[{ start: 0, size: 5 }, { start: 5, size: 5 }], { start: 4, size: 2 }],
  [[{ start: 0, size: 5 }], { start: 9, size: 2 }],
];
