// expect: min-by
// why: the index of the nearest colour, with several temporaries in one declaration
type Rgb = readonly [number, number, number];
export function subject(palette: Rgb[], [r, g, b]: Rgb): number {
  let slot = 0;
  let least = Number.MAX_SAFE_INTEGER;
  palette.forEach((colour, index) => {
    const dr = colour[0] - r, dg = colour[1] - g, db = colour[2] - b;
    const error = dr * dr + dg * dg + db * db;
    if (error < least) {
      least = error;
      slot = index;
    }
  });
  return slot;
}

export const ordinary = () => [[[[0, 0, 0], [200, 10, 10], [9, 9, 250]], [190, 0, 0]]];

export const edge = () => [[[], [0, 0, 0]], [[[1, 0, 0], [0, 1, 0]], [0, 0, 0]]];
